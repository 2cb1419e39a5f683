import { api } from "@/api/client";
import { useApi } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { isUnpaid, leftToPay } from "@/billing/owing";
import { date, period as span } from "@/i18n/dates";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { periodStatuses } from "@/i18n/statuses";
import { w } from "@/i18n/words";
import { can } from "@/session/identity";
import { Facts, Note, Status } from "@/ui/Facts";
import { InvoiceLink } from "../links";
import { PaymentList } from "../payments/PaymentsPage";
import { PaymentForm } from "../payments/RecordPayment";
import { fiscalFact, RecordFiscalDocument } from "../fiscal/documents";

type Period = Schemas["ScheduledPeriod"];

function useInvoiceOf({ invoice_id }: Period) {
  return useApi("GET /v1/invoices/{id}", { path: { id: invoice_id ?? "" } }, { enabled: !!invoice_id, awaited: true })
    .data;
}

export function PeriodDetails({ period }: { period: Period }) {
  const invoiceId = can("GET /v1/invoices/{id}") && period.invoice_id;
  const invoice = useInvoiceOf(period);
  const show = (amount: string) => money(amount, period.currency);
  return (
    <>
      <Facts
        of={[
          [w.status, <Status is={periodStatuses[period.status]} />],
          [w.period, span(period)],
          [w.dueDate, date(period.due_date)],
          [t("Paid on", "Ödeme tarihi"), period.paid_on && date(period.paid_on)],
          [w.subtotal, show(period.subtotal)],
          [w.tax, show(period.tax)],
          [w.total, show(period.total)],
          [w.owed, isUnpaid(period) && show(leftToPay(period)), true],
          [w.invoice, invoiceId && <InvoiceLink id={invoiceId} />],
          ...(invoice ? [fiscalFact(invoice)] : []),
        ]}
      />
      {invoiceId && <PaymentList query={{ invoice_id: invoiceId }} />}
      {invoice?.status === "paid" && !invoice.fiscal_document && (
        <RecordFiscalDocument id={invoice.id} about={span(period)} />
      )}
    </>
  );
}

export function PayPeriod({ subscriptionId, period }: { subscriptionId: string; period: Period }) {
  const invoice = useInvoiceOf(period);
  const owed = { balance: invoice?.balance ?? leftToPay(period), currency: period.currency };
  const subscription = useApi("GET /v1/subscriptions/{id}", { path: { id: subscriptionId } }).data;

  /** A period that has an invoice keeps it, so this is safe to repeat. */
  async function invoiceId() {
    const path = { id: subscriptionId, start: period.start };
    return period.invoice_id ?? (await api("POST /v1/subscriptions/{id}/periods/{start}/bill", { path })).invoice_id;
  }

  return (
    <>
      <Facts
        of={[
          [w.period, span(period)],
          [w.dueDate, date(period.due_date)],
          [w.invoice, period.invoice_id && <InvoiceLink id={period.invoice_id} />],
          [w.owed, money(owed.balance, owed.currency), true],
        ]}
      />
      {!period.invoice_id && (
        <Note>
          {t(
            "This period has no invoice yet. Recording the payment issues it.",
            "Bu dönem henüz faturalanmadı. Ödeme kaydedilince faturası kesilir.",
          )}
        </Note>
      )}
      <PaymentForm
        owed={owed}
        method={subscription?.collection}
        fiscalised={!!invoice?.fiscal_document}
        invoiceId={invoiceId}
      />
    </>
  );
}
