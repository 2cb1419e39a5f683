import { useApi } from "@/api/queries";
import type { Query, Schemas } from "@/api/routes";
import { CYCLE_MONTHS } from "@/billing/owing";
import { dividedBy } from "@/i18n/decimals";
import { cycles, subscriptionTypes } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { money, number } from "@/i18n/numbers";
import { subscriptionStatuses } from "@/i18n/statuses";
import { joined, w } from "@/i18n/words";
import { Below, Stat, Status } from "@/ui/Facts";
import { ChoiceFilter, Filters, SearchFilter, useFilters } from "@/ui/filters";
import { List } from "@/ui/List";
import { Loaded } from "@/ui/Loaded";
import { Page, Panel, Tiles } from "@/ui/Page";
import { Export } from "../Export";
import { ViolationBanner } from "../fiscal/FiscalPage";
import { useBaseCurrency } from "../reports/CurrencyFilter";
import { NewSubscription } from "./SubscriptionForms";

export function SubscriptionFigures({ stats }: { stats: Schemas["SubscriptionStats"] }) {
  const base = useBaseCurrency();
  const revenues = Object.entries(stats.currencies);
  const main = revenues.find(([currency]) => currency === base) ?? revenues[0];
  const gross = main && money(main[1].mrr_gross, main[0]);
  const others = revenues
    .filter((revenue) => revenue !== main)
    .map(([currency, { mrr }]) => money(mrr, currency))
    .join(", ");
  const count = (status: Schemas["SubscriptionStatus"], value: number, note?: string) => (
    <Stat
      label={subscriptionStatuses[status].label}
      value={number(value)}
      note={note}
      to={`/subscriptions?status=${status}`}
    />
  );
  return (
    <Tiles size="small">
      <Stat
        label={w.mrr}
        value={main ? money(main[1].mrr, main[0]) : money("0", base)}
        note={joined([
          gross && t(`${gross} with VAT`, `KDV dahil ${gross}`),
          others && t(`also ${others}`, `ayrıca ${others}`),
        ])}
      />
      {count(
        "active",
        stats.active_count,
        t(`and ${number(stats.trialing_count)} on trial`, `ayrıca ${number(stats.trialing_count)} denemede`),
      )}
      {count(
        "paused",
        stats.paused_count,
        t(`and ${number(stats.suspended_count)} suspended`, `ayrıca ${number(stats.suspended_count)} askıda`),
      )}
      {count(
        "past_due",
        stats.past_due_count,
        t(
          `Unpaid from earlier months: ${number(stats.unpaid_count)}`,
          `Geçmiş aylardan ödenmemiş: ${number(stats.unpaid_count)}`,
        ),
      )}
    </Tiles>
  );
}

function MonthlyTotal({ subscription: { total, currency, cycle } }: { subscription: Schemas["Subscription"] }) {
  return (
    <>
      {money(dividedBy(total, CYCLE_MONTHS[cycle]), currency)}
      <Below>{CYCLE_MONTHS[cycle] > 1 && `${cycles[cycle]}: ${money(total, currency)}`}</Below>
    </>
  );
}

export function SubscriptionList({ query, empty }: { query: Query<"GET /v1/subscriptions">; empty: string }) {
  return (
    <List
      route="GET /v1/subscriptions"
      query={query}
      empty={empty}
      to={({ id }) => `/subscriptions/${id}`}
      columns={[
        [w.customer, (row) => row.customer_name],
        [w.site, (row) => row.site_name],
        [w.accountNo, (row) => row.account_no],
        [w.type, (row) => (row.type ? subscriptionTypes[row.type] : row.plan?.name)],
        [t("Monthly total", "Aylık toplam"), (row) => <MonthlyTotal subscription={row} />, "end"],
        [w.status, (row) => <Status is={subscriptionStatuses[row.status]} />],
      ]}
    />
  );
}

export function SubscriptionsPage() {
  const filters = useFilters();
  // It adds up every subscription, so it is not read again and again.
  const stats = useApi("GET /v1/stats/subscriptions", {}, { steady: true });
  const query = {
    search: filters.text("search"),
    status: filters.oneOf("status", subscriptionStatuses),
    type: filters.oneOf("type", subscriptionTypes),
    managed_by: filters.text("managed_by"),
  };
  return (
    <Page
      title={w.subscriptions}
      actions={
        <>
          <Export route="GET /v1/exports/subscriptions" query={query} />
          <NewSubscription />
        </>
      }
    >
      <ViolationBanner />
      <Loaded query={stats}>{(figures) => <SubscriptionFigures stats={figures} />}</Loaded>
      <Panel>
        <Filters>
          <SearchFilter placeholder={t("Customer, site or account number", "Müşteri, lokasyon veya hesap no")} />
          <ChoiceFilter name="status" label={w.status} choices={subscriptionStatuses} />
          <ChoiceFilter name="type" label={w.type} choices={subscriptionTypes} />
          <SearchFilter name="managed_by" label={t("Managed by", "Sorumlu")} />
        </Filters>
        <SubscriptionList
          query={query}
          empty={
            filters.any
              ? t("No subscription fits these filters.", "Bu filtrelere uyan abonelik yok.")
              : t(
                  "No subscriptions yet. Add one, or import your spreadsheet.",
                  "Henüz abonelik yok. Yeni ekleyin veya Excel dosyanızı içe aktarın.",
                )
          }
        />
      </Panel>
    </Page>
  );
}
