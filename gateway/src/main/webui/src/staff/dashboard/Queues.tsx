import { Group } from "@mantine/core";
import { atPage, type Page, useAll, useApi } from "@/api/queries";
import type { ListRoute, Target } from "@/api/routes";
import { providers } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { look } from "@/i18n/statuses";
import { can } from "@/session/identity";
import { Status, To } from "@/ui/Facts";
import { Panel } from "@/ui/Page";

const MOST_COUNTED = 50;

function Queue<R extends ListRoute>({
  route,
  label,
  page,
  ...target
}: { route: R; label: string; page: string } & NoInfer<Target<R>>) {
  const reading = useApi(route, atPage(target as unknown as Target<R>, MOST_COUNTED, undefined));
  const waiting = reading.data as Page<R> | undefined;
  const count = waiting && `${waiting.data.length}${waiting.next_cursor ? "+" : ""}`;
  return (
    can(route) && (
      <Group justify="space-between" wrap="nowrap" fz="sm">
        <To page={page}>{label}</To>
        <Status
          is={
            reading.error
              ? look("bad", t("Unknown", "Bilinmiyor"))
              : look(waiting?.data.length ? "warn" : "plain", count ?? "…")
          }
        />
      </Group>
    )
  );
}

function HaltedProviders() {
  return useAll("GET /v1/providers", {})
    .data?.filter((provider) => provider.active && provider.halt)
    .map(({ name }) => (
      <Group key={name} justify="space-between" wrap="nowrap" fz="sm">
        <To page="/settings/providers">{providers[name]}</To>
        <Status is={look("bad", t("Refuses charges", "Tahsilatları reddediyor"))} />
      </Group>
    ));
}

export function Queues() {
  return (
    <Panel title={t("Waiting for you", "Sizi bekleyenler")}>
      {can("GET /v1/providers") && <HaltedProviders />}
      <Queue
        route="GET /v1/bank-lines"
        query={{ status: "suggested" }}
        page="/bank"
        label={t("Bank matches to confirm", "Onaylanacak banka eşleşmeleri")}
      />
      <Queue
        route="GET /v1/bank-lines"
        query={{ status: "unmatched" }}
        page="/bank?tab=unmatched"
        label={t("Unmatched transfers", "Eşleşmeyen havaleler")}
      />
      <Queue
        route="GET /v1/compliance/overdue-invoices"
        query={{ due_soon: true }}
        page="/fiscal?tab=soon"
        label={t("Fiscal documents due soon", "Süresi yaklaşan resmî faturalar")}
      />
      <Queue
        route="GET /v1/receipts"
        query={{ status: "submitted" }}
        page="/receipts"
        label={t("Receipts to review", "İncelenecek dekontlar")}
      />
      <Queue
        route="GET /v1/change-requests"
        query={{ status: "pending" }}
        page="/change-requests"
        label={t("Change requests", "Değişiklik talepleri")}
      />
      <Queue
        route="GET /v1/disputes"
        query={{ status: "open" }}
        page="/disputes"
        label={t("Open disputes", "Açık itirazlar")}
      />
      <Queue
        route="GET /v1/payments"
        query={{ needs_review: true }}
        page="/payments?tab=review"
        label={t("Unclear card payments", "Sonucu belirsiz ödemeler")}
      />
      <Queue
        route="GET /v1/refunds"
        query={{ needs_review: true }}
        page="/payments?tab=refunds"
        label={t("Unclear refunds", "Sonucu belirsiz iadeler")}
      />
      <Queue
        route="GET /v1/provider-transactions"
        query={{ differs: true }}
        page="/payouts?tab=differences"
        label={t("Differences from a provider", "Sağlayıcıyla farklar")}
      />
      <Queue
        route="GET /v1/system/parked-events"
        query={{ status: "parked" }}
        page="/parked-events"
        label={t("Parked events", "Bekletilen olaylar")}
      />
    </Panel>
  );
}
