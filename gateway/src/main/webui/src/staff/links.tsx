import { useApi } from "@/api/queries";
import { numberOf } from "@/billing/documents";
import { CustomerInput } from "@/forms/pickers";
import { w } from "@/i18n/words";
import type { Column } from "@/ui/DataTable";
import { To } from "@/ui/Facts";
import { useFilters } from "@/ui/filters";

/** Other services know a customer by id only. */
export function CustomerLink({ id }: { id: string }) {
  const customer = useApi("GET /v1/customers/{id}", { path: { id } }, { steady: true });
  return <To page={`/customers/${id}`}>{customer.data?.name ?? (customer.error ? w.customer : "…")}</To>;
}

export function InvoiceLink({ id }: { id: string }) {
  const invoice = useApi("GET /v1/invoices/{id}", { path: { id } }, { steady: true, awaited: true });
  return (
    <To page={`/invoices/${id}`}>
      <span className="figure">{invoice.data ? numberOf(invoice.data) : w.invoice}</span>
    </To>
  );
}

/** On ledger entries such as a payout's. */
const NO_CUSTOMER = "00000000-0000-0000-0000-000000000000";

export const customerColumn: Column<{ customer_id: string }> = [
  w.customer,
  (row) => row.customer_id !== NO_CUSTOMER && <CustomerLink id={row.customer_id} />,
];

export const invoiceColumn: Column<{ invoice_id: string | null }> = [
  w.invoice,
  (row) => row.invoice_id && <InvoiceLink id={row.invoice_id} />,
];

export function CustomerFilter() {
  const filters = useFilters();
  return (
    <div data-wide>
      <CustomerInput
        label={w.customer}
        value={filters.text("customer")}
        onChange={(id) => filters.set("customer", typeof id === "string" ? id : undefined)}
      />
    </div>
  );
}
