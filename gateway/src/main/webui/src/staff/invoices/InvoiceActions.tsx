import { useNavigate } from "react-router";
import { useApi } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { InvoicePdf } from "@/billing/documents";
import { Notice } from "@/billing/Notices";
import { isOpen } from "@/billing/owing";
import { Action } from "@/forms/Action";
import { decimal, flag, text, wide } from "@/forms/fields";
import { isPositive } from "@/i18n/decimals";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { w } from "@/i18n/words";
import { MoreMenu } from "@/ui/Trigger";
import { ChargeCard } from "../payments/ChargeCard";
import { RecordPayment } from "../payments/RecordPayment";
import { draftFields } from "./InvoicesPage";
import { FiscalActions } from "../fiscal/documents";

type Props = { invoice: Schemas["Invoice"] };

const why = [text("reason", w.reason, wide)];

function MissingSeller() {
  const company = useApi("GET /v1/settings/company", {}).data;
  return (
    company &&
    !(company.name && company.tax_number && company.address) && (
      <Notice color="yellow">
        {t(
          "Your company's name, tax number or address is missing, and this invoice will lack it for good. An admin can enter them under Company.",
          "Şirketinizin unvanı, vergi numarası veya adresi eksik; kesilen faturaya sonradan eklenemez. Bir yönetici bunları Şirket sayfasında girebilir.",
        )}
      </Notice>
    )
  );
}

function DraftActions({ invoice }: Props) {
  const navigate = useNavigate();
  const path = { id: invoice.id };
  return (
    <>
      <Action
        route="DELETE /v1/invoices/{id}"
        path={path}
        label={w.delete}
        danger
        about={t("The draft is deleted for good.", "Taslak kalıcı olarak silinir.")}
        done={() => void navigate("/invoices")}
      />
      <Action
        route="PATCH /v1/invoices/{id}"
        path={path}
        label={w.edit}
        large
        initial={{ ...invoice, lines: invoice.entered_lines }}
        fields={draftFields}
      />
      <Action
        route="POST /v1/invoices/{id}/issue"
        path={path}
        label={t("Issue", "Faturayı kes")}
        primary
        about={t(
          "It gets its number and is mailed to the customer. After that it cannot be changed.",
          "Fatura numarasını alır ve müşteriye gönderilir. Sonrasında değiştirilemez.",
        )}
        preview={() => <MissingSeller />}
      />
    </>
  );
}

function Closing({ invoice }: Props) {
  const path = { id: invoice.id };
  const owed = money(invoice.balance, invoice.currency);
  return (
    <>
      {invoice.status !== "collections" && (
        <Action
          route="POST /v1/invoices/{id}/collections"
          path={path}
          label={t("Hand over to collections", "Yasal takibe devret")}
          about={t("It stays owed, and Abone stops chasing it.", "Borç kalır, Abone takibi bırakır.")}
          fields={why}
        />
      )}
      <Action
        route="POST /v1/invoices/{id}/write-off"
        path={path}
        label={t("Write off", "Alacağı sil")}
        danger
        about={t(`${owed} is given up as bad debt.`, `${owed} değersiz alacak olarak kaydedilir.`)}
        fields={why}
      />
      <Action
        route="POST /v1/invoices/{id}/cancel"
        path={path}
        label={t("Cancel the invoice", "Faturayı iptal et")}
        danger
        about={t(
          "For an invoice that should not have been issued. What was paid goes to the customer's balance.",
          "Kesilmemesi gereken faturalar içindir. Ödenen tutar müşterinin bakiyesine geçer.",
        )}
        fields={why}
      />
    </>
  );
}

function CreditNote({ invoice }: Props) {
  return (
    <Action
      route="POST /v1/invoices/{id}/credit-notes"
      path={{ id: invoice.id }}
      label={t("Credit note or refund", "Alacak dekontu veya iade")}
      submitLabel={t("Issue the credit note", "Alacak dekontu düzenle")}
      about={t(
        "It first comes off what is still owed. What was paid goes to the customer's balance, or is paid back.",
        "Önce kalan borçtan düşülür. Ödenmiş kısım müşterinin bakiyesine geçer veya geri ödenir.",
      )}
      fields={[
        decimal("amount", t("Amount with VAT", "KDV dahil tutar"), {
          hint: t("Left empty, all that is left of the invoice", "Boşsa faturadan kalanın tamamı"),
        }),
        text("reason", w.reason),
        isPositive(invoice.amount_paid) && flag("refund", t("Pay the money back", "Parayı geri öde")),
      ]}
    />
  );
}

export function InvoiceActions({ invoice }: Props) {
  const navigate = useNavigate();
  const path = { id: invoice.id };
  const open = isOpen(invoice);
  if (invoice.status === "draft")
    return (
      <>
        <InvoicePdf invoice={invoice} />
        <DraftActions invoice={invoice} />
      </>
    );
  return (
    <>
      <InvoicePdf invoice={invoice} />
      {(open || invoice.status === "written_off") && <RecordPayment invoice={invoice} />}
      <MoreMenu>
        {open && <ChargeCard customerId={invoice.customer_id} invoice={invoice} />}
        {open && (
          <Action
            route="POST /v1/invoices/{id}/apply-balance"
            path={path}
            label={t("Pay from the balance", "Bakiyeden öde")}
            fields={[
              decimal("amount", w.amount, {
                hint: t("Left empty, as much as there is", "Boşsa mümkün olan en yüksek tutar"),
              }),
            ]}
          />
        )}
        <Action
          route="POST /v1/invoices/{id}/send"
          path={path}
          label={t("Send by e-mail", "E-postayla gönder")}
          about={t(
            "The invoice goes to the customer's address with its PDF.",
            "Fatura, PDF'iyle birlikte müşterinin adresine gönderilir.",
          )}
        />
        <Action
          route="POST /v1/invoices/{id}/duplicate"
          path={path}
          label={t("Duplicate", "Kopyala")}
          about={t("A new draft gets the same lines.", "Aynı satırlarla yeni bir taslak oluşturulur.")}
          done={({ id }) => void navigate(`/invoices/${id}`)}
        />
        <FiscalActions invoice={invoice} />
        {(open || invoice.status === "paid") && <CreditNote invoice={invoice} />}
        {open && <Closing invoice={invoice} />}
      </MoreMenu>
    </>
  );
}
