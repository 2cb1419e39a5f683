import { TextInput } from "@mantine/core";
import { useApi } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { Action } from "@/forms/Action";
import { asText, choice, day, kind, required, text } from "@/forms/fields";
import { date } from "@/i18n/dates";
import { isPositive } from "@/i18n/decimals";
import { t } from "@/i18n/language";
import { joined, w } from "@/i18n/words";
import { useToday } from "@/session/today";
import { Download } from "@/ui/Download";
import type { Fact } from "@/ui/Facts";
import { isFiscalNumber } from "./numberForm";

export const fiscalTypes: Record<Schemas["FiscalDocumentType"], string> = { e_arsiv: "e-Arşiv", e_fatura: "e-Fatura" };

export const fiscalWords = {
  document: t("Fiscal document", "Resmî fatura"),
  number: t("Fiscal number", "Resmî fatura no"),
  type: t("Fiscal type", "Resmî fatura türü"),
};

const unusual = t(
  "A fiscal number has three letters or digits, the year and nine digits, as in ABC2027000000001.",
  "Resmî fatura numarası üç harf veya rakam, yıl ve dokuz rakamdan oluşur: ABC2027000000001 gibi.",
);

/** It only warns, as a document from before e-Fatura or from abroad is numbered otherwise. */
export const fiscalNumber = kind<string>((props) => {
  const input = asText(props);
  const doubtful = input.value !== "" && !isFiscalNumber(input.value);
  return <TextInput {...input} description={doubtful ? unusual : props.description} autoComplete="off" />;
});

const fields = [
  fiscalNumber("number", fiscalWords.number, required),
  choice("type", fiscalWords.type, fiscalTypes, required),
  day("date", w.date, required),
  text("uuid", "ETTN"),
];

export function fiscalFact({ fiscal_document: made, tax, fiscal_invoice, status }: Schemas["Invoice"]): Fact {
  const needed = status === "paid" && (fiscal_invoice || isPositive(tax));
  return [
    fiscalWords.document,
    made
      ? joined([fiscalTypes[made.type], made.number, date(made.date)])
      : needed && t("Not recorded yet", "Henüz kaydedilmedi"),
  ];
}

export function RecordFiscalDocument({ id, about, primary }: { id: string; about: string; primary?: boolean }) {
  return (
    <Action
      route="POST /v1/invoices/{id}/fiscal-document"
      path={{ id }}
      label={t("Enter the fiscal number", "Resmî fatura no gir")}
      submitLabel={w.save}
      about={about}
      primary={primary}
      initial={{ type: "e_arsiv", date: useToday() }}
      fields={fields}
    />
  );
}

/** For an issued invoice's menu. */
export function FiscalActions({
  invoice: { id, number, buyer, fiscal_document: made },
}: {
  invoice: Schemas["Invoice"];
}) {
  const path = { id };
  // Only admins can read whether Paraşüt is set up. Others learn it from the answer.
  const withoutProvider = useApi("GET /v1/settings/parasut", {}, { steady: true }).data?.active === false;
  return (
    <>
      {!made && <RecordFiscalDocument id={id} about={joined([number, buyer.name])} />}
      {!made && !withoutProvider && (
        <Action
          route="POST /v1/fiscal-requests"
          fixed={{ invoice_id: id }}
          label={t("Have Paraşüt make it", "Paraşüt'te e-belge oluştur")}
          about={t(
            "A legal e-Fatura or e-Arşiv is issued for this invoice.",
            "Bu fatura için resmî e-Fatura veya e-Arşiv kesilir.",
          )}
        />
      )}
      {made && !made.provider && (
        <Action
          route="POST /v1/invoices/{id}/fiscal-document/correct"
          path={path}
          label={t("Correct the fiscal number", "Resmî fatura no düzelt")}
          submitLabel={w.save}
          initial={made}
          fields={fields}
        />
      )}
      {made?.provider && (
        <Download
          route="GET /v1/invoices/{id}/fiscal-document/pdf"
          path={path}
          label={`${fiscalTypes[made.type]} PDF`}
          name={`${made.number}.pdf`}
        />
      )}
      <Download
        route="GET /v1/invoices/{id}/ubl"
        path={path}
        label={t("UBL-TR file", "UBL-TR dosyası")}
        name={`${number ?? id}.xml`}
      />
    </>
  );
}
