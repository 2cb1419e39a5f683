import type { Schemas } from "@/api/routes";
import { amountColumn, dateColumn } from "@/billing/documents";
import { Action } from "@/forms/Action";
import { choice, requiredWide, text } from "@/forms/fields";
import { type Labels, providers } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { look, type Looks } from "@/i18n/statuses";
import { joined, w } from "@/i18n/words";
import type { Column } from "@/ui/DataTable";
import { Below, Facts, Status, To } from "@/ui/Facts";
import { List } from "@/ui/List";

type Transaction = Schemas["ProviderTransaction"];

const kinds: Labels<"ProviderTransactionKind"> = {
  payment: t("Payment", "Ödeme"),
  refund: t("Refund", "İade"),
  dispute: t("Dispute", "Ters ibraz"),
  fee: t("Provider's charge", "Sağlayıcı ücreti"),
  other: t("Other", "Diğer"),
};

const statuses: Looks<"ProviderTransactionStatus"> = {
  matched: look("good", t("Agrees", "Uyumlu")),
  only_at_provider: look("bad", t("Only at the provider", "Yalnız sağlayıcıda")),
  only_in_abone: look("bad", t("Only in Abone", "Yalnız Abone'de")),
  amount_differs: look("bad", t("Another amount", "Tutar farklı")),
  explained: look("plain", t("Explained", "Açıklandı")),
};

const bookings: Labels<"ProviderDifferenceBooking"> = {
  other_funds: t("Other funds, such as another system's sale", "Diğer fonlar (başka bir sistemin satışı gibi)"),
  provider_fees: t("A fee of the provider's", "Sağlayıcı komisyonu"),
  nothing: t("Nothing: the books have it already", "Kayıt açma: defterde zaten var"),
};

const difference = t("Difference", "Fark");

export const providerColumn: Column<{ provider: Schemas["ProviderName"] }> = [
  w.provider,
  (row) => providers[row.provider],
];

function What({ row }: { row: Transaction }) {
  const instalments = row.instalments && t(`${row.instalments} instalments`, `${row.instalments} taksit`);
  return (
    <span className="prose">
      {row.payment_id ? <To page={`/payments/${row.payment_id}`}>{kinds[row.kind]}</To> : kinds[row.kind]}
      <Below>{joined([row.payment_id ? null : row.provider_payment_id, instalments || null, row.note])}</Below>
      <Below>{row.not_booked_because}</Below>
    </span>
  );
}

function Explain({ row }: { row: Transaction }) {
  return (
    <Action
      route="POST /v1/provider-transactions/{id}/explain"
      path={{ id: row.id }}
      label={t("Explain", "Açıkla")}
      about={
        <Facts
          of={[
            [w.type, kinds[row.kind]],
            [
              t("The provider's number", "Sağlayıcıdaki numarası"),
              row.provider_payment_id ?? row.provider_transaction_id,
            ],
            [difference, money(row.difference, row.currency), true],
          ]}
        />
      }
      fields={[
        choice("book_as", t("Book it as", "Kaydedileceği yer"), bookings, requiredWide),
        text("note", t("Note", "Not"), { wide: true }),
      ]}
    />
  );
}

export function Transactions({ differs }: { differs?: true }) {
  return (
    <List
      route="GET /v1/provider-transactions"
      query={{ differs }}
      empty={differs ? t("Nothing differs.", "Fark yok.") : t("Nothing has been read yet.", "Henüz işlem okunmadı.")}
      columns={[
        dateColumn,
        providerColumn,
        [w.type, (row) => <What row={row} />],
        amountColumn,
        [t("Fee", "Komisyon"), (row) => money(row.fee, row.currency), "end"],
        !!differs && [difference, (row) => money(row.difference, row.currency), "end"],
        [w.status, (row) => <Status is={statuses[row.status]} />],
      ]}
      actions={(row) => row.status !== "matched" && <Explain row={row} />}
    />
  );
}
