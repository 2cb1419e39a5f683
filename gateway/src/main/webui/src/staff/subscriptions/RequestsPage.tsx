import type { Schemas } from "@/api/routes";
import { requestColumns, Wish } from "@/billing/requests";
import { Action } from "@/forms/Action";
import { choice, day, requiredWide, text, wide } from "@/forms/fields";
import { planChangeModes } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { requestStatuses } from "@/i18n/statuses";
import { w } from "@/i18n/words";
import { To } from "@/ui/Facts";
import { ChoiceFilter, Filters, useFilters } from "@/ui/filters";
import { List } from "@/ui/List";
import { Page, Panel } from "@/ui/Page";
import { price } from "../fiscal/price";
import { customerColumn } from "../links";

export const customerSeesIt = { ...requiredWide, hint: t("The customer sees it", "Müşteri bunu görür") };

function Decide({ request }: { request: Schemas["ChangeRequest"] }) {
  const { id, action } = request;
  return (
    <>
      <Action
        route="POST /v1/change-requests/{id}/approve"
        path={{ id }}
        label={w.approve}
        primary
        about={<Wish request={request} />}
        fields={[
          action === "add_on" &&
            price("unit_price", w.unitPrice, {
              required: true,
              hint: t("Per period, before VAT", "Dönem başına, KDV hariç"),
            }),
          action === "plan_change" && choice("mode", t("How", "Nasıl"), planChangeModes, { blank: w.default }),
          (action === "add_on" || action === "plan_change") && day("effective_date", w.from),
          text("reason", w.notes, wide),
        ]}
      />
      <Action
        route="POST /v1/change-requests/{id}/reject"
        path={{ id }}
        label={w.reject}
        danger
        about={<Wish request={request} />}
        fields={[text("reason", w.reason, customerSeesIt)]}
      />
    </>
  );
}

export function RequestsPage() {
  const filters = useFilters();
  return (
    <Page
      title={t("Change requests", "Değişiklik talepleri")}
      about={t(
        "What customers have asked for. Approving a request carries it out.",
        "Müşterilerin istedikleri. Onaylanan talep hemen uygulanır.",
      )}
    >
      <Panel>
        <Filters>
          <ChoiceFilter name="status" label={w.status} choices={requestStatuses} usual="pending" />
        </Filters>
        <List
          route="GET /v1/change-requests"
          query={{ status: filters.oneOf("status", requestStatuses, "pending") }}
          empty={t("No requests here.", "Burada talep yok.")}
          columns={[
            customerColumn,
            ...requestColumns,
            [
              w.subscription,
              (request) => <To page={`/subscriptions/${request.subscription_id}`}>{t("Open", "Aç")}</To>,
            ],
          ]}
          actions={(request) => request.status === "pending" && <Decide request={request} />}
        />
      </Panel>
    </Page>
  );
}
