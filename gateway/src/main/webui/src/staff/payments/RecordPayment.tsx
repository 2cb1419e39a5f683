import { api, Refusal } from "@/api/client";
import type { Schemas } from "@/api/routes";
import { Notice } from "@/billing/Notices";
import { DialogForm, Opener } from "@/forms/Action";
import { choice, day, decimal, notes, required, text } from "@/forms/fields";
import { isPositive, negated, sum } from "@/i18n/decimals";
import { methods } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { w } from "@/i18n/words";
import { useToday } from "@/session/today";
import { Facts } from "@/ui/Facts";
import { fiscalNumber, fiscalTypes, fiscalWords } from "../fiscal/documents";

export const recordPayment = t("Record payment", "Ödeme kaydet");

export const wholeDebt = { hint: t("Left empty, all that is owed", "Boşsa kalan borcun tamamı") };

type Entered = Schemas["NewPayment"] & Partial<Pick<Schemas["FiscalDocumentInput"], "number" | "type">>;

type Owed = Pick<Schemas["Invoice"], "balance" | "currency">;

interface Props {
  owed: Owed;
  fiscalised: boolean;
  method?: Schemas["CollectionMethod"] | null;
  /** Asked only when the form is sent, as it may issue the invoice. */
  invoiceId: () => Promise<string | null>;
}

function Overpayment({ amount, owed: { balance, currency } }: { amount: string; owed: Owed }) {
  const excess = sum([amount, negated(balance)]);
  const shown = money(excess, currency);
  return (
    isPositive(excess) && (
      <Notice color="yellow">
        {t(
          `This is ${shown} more than is owed. The difference goes to the customer's balance.`,
          `Bu tutar borçtan ${shown} fazla. Aradaki fark müşterinin bakiyesine geçer.`,
        )}
      </Notice>
    )
  );
}

export function PaymentForm({ owed, method, fiscalised, invoiceId }: Props) {
  const today = useToday();

  async function submit({ number, type, ...payment }: Entered, key: string) {
    // The API would refuse it too, but only after a month had been invoiced for it.
    if (payment.date && payment.date > today) throw Refusal.at("date", "must not be after today");
    const fiscal_document = number && type ? { number, type } : undefined;
    return api("POST /v1/payments", { key, body: { ...payment, fiscal_document, invoice_id: await invoiceId() } });
  }

  return (
    <DialogForm<Entered, unknown>
      initial={{ date: today, method: method ?? "bank_transfer", type: "e_arsiv" }}
      fields={({ method: chosen, number }) => [
        day("date", t("Payment date", "Ödeme tarihi"), required),
        choice("method", w.method, methods, required),
        decimal("amount", w.amount, wholeDebt),
        text("reference", w.reference, { required: chosen === "crypto" || chosen === "other" }),
        !fiscalised &&
          fiscalNumber("number", fiscalWords.number, { hint: t("If it has been issued already", "Kesildiyse") }),
        !fiscalised && choice("type", fiscalWords.type, fiscalTypes, { required: !!number }),
        notes("notes", w.notes),
      ]}
      preview={(body) => body?.amount && <Overpayment amount={body.amount} owed={owed} />}
      submit={submit}
      submitLabel={recordPayment}
      success={t("The payment is recorded", "Ödeme kaydedildi")}
    />
  );
}

export function RecordPayment({ invoice }: { invoice: Schemas["Invoice"] }) {
  return (
    <Opener route="POST /v1/payments" label={recordPayment} primary>
      <Facts
        of={[
          [w.invoice, invoice.number],
          [w.owed, money(invoice.balance, invoice.currency), true],
        ]}
      />
      <PaymentForm
        owed={invoice}
        method={invoice.collection}
        fiscalised={!!invoice.fiscal_document}
        invoiceId={() => Promise.resolve(invoice.id)}
      />
    </Opener>
  );
}
