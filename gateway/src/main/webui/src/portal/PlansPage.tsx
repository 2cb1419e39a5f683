import { Box } from "@mantine/core";
import { useNavigate } from "react-router";
import { useApi } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { hasEnded } from "@/billing/owing";
import { NewSubscriptionPreview, PlanChangePreview } from "@/billing/Preview";
import { Action } from "@/forms/Action";
import { only } from "@/forms/field";
import { text } from "@/forms/fields";
import { cycles } from "@/i18n/labels";
import { t } from "@/i18n/language";

import { look } from "@/i18n/statuses";
import { allowance, days, joined, w } from "@/i18n/words";
import { type Fact, Facts, Status } from "@/ui/Facts";
import { ChoiceFilter, Filters, useFilters } from "@/ui/filters";
import { Empty, Loaded } from "@/ui/Loaded";
import { Page, Panel, Tiles } from "@/ui/Page";
import { myId, useCustomer, usePlans, useSubscriptions } from "./customer";
import { Price } from "./Price";
import { asking } from "./SelfService";

interface Offer {
  plan: Schemas["Plan"];
  cycle: Schemas["Cycle"];
  held?: Schemas["Subscription"];
}

function Choose({ plan, cycle, held }: Offer) {
  const navigate = useNavigate();
  const rules = useApi("GET /v1/settings/self-service", {}, { steady: true }).data;
  const wish = { plan_id: plan.id, cycle };
  const title = `${plan.name} · ${cycles[cycle]}`;
  if (!held) {
    return (
      <Action
        route="POST /v1/subscriptions"
        label={t("Subscribe", "Abone ol")}
        title={title}
        primary
        fixed={{ ...wish, customer_id: myId() }}
        fields={[text("coupon_code", w.couponCode)]}
        preview={(body) => <NewSubscriptionPreview body={{ ...body, ...wish, customer_id: myId() }} />}
        done={() => void navigate("/portal")}
      />
    );
  }
  if (held.plan_id === plan.id && held.cycle === cycle) return null;
  const shown = {
    label: plan.relation === "upgrade" ? t("Upgrade", "Yükselt") : t("Switch to this", "Buna geç"),
    title,
    primary: plan.relation === "upgrade",
  };
  return rules?.plan_change === "request" ? (
    <Action
      {...shown}
      {...asking(held.id, "plan_change", wish)}
      preview={() => <PlanChangePreview id={held.id} body={wish} />}
    />
  ) : (
    <Action
      {...shown}
      route="POST /v1/subscriptions/{id}/plan-changes"
      path={{ id: held.id }}
      fixed={wish}
      about={<PlanChangePreview id={held.id} body={wish} />}
      done={({ invoice_id }) => void navigate(invoice_id ? `/portal/invoices/${invoice_id}` : "/portal")}
    />
  );
}

/** What this customer would pay for a period, with tax. It is undefined until known, and where they cannot take the plan now. */
function usePeriodTotal({ plan, cycle, held }: Offer): string | undefined {
  const wish = { plan_id: plan.id, cycle };
  const theirs = held?.plan_id === plan.id && held.cycle === cycle;
  const anew = useApi(
    "POST /v1/subscriptions/preview",
    { body: { ...wish, customer_id: myId() } },
    { enabled: !held, steady: true },
  );
  const change = useApi(
    "POST /v1/subscriptions/{id}/plan-changes/preview",
    { path: { id: held?.id ?? "" }, body: wish },
    { enabled: !!held && !theirs, steady: true },
  );
  return theirs ? held.total : (held ? change : anew).data?.period_total;
}

function PlanCard({ plan, cycle, held }: Offer) {
  const total = usePeriodTotal({ plan, cycle, held });
  return (
    <Panel
      title={plan.name}
      actions={plan.relation === "current" && <Status is={look("info", t("Your plan", "Planınız"))} />}
    >
      <Price
        total={total}
        listed={plan.prices[cycle] ?? "0"}
        currency={plan.currency}
        about={[cycles[cycle], plan.description]}
      />
      <Facts
        of={[
          [w.quota, plan.quota !== 0 && allowance(plan.quota)],
          ...Object.entries(plan.limits).map(([name, limit]): Fact => [name, allowance(limit)]),
          [t("Features", "Özellikler"), plan.features.join("\n")],
          [t("Trial", "Deneme"), !held && plan.trial_days > 0 && days(plan.trial_days)],
        ]}
      />
      <Box mt="auto">
        <Choose plan={plan} cycle={cycle} held={held} />
      </Box>
    </Panel>
  );
}

function Comparison({ onPlans }: { onPlans: Schemas["Subscription"][] }) {
  const filters = useFilters();
  const held = onPlans.find(({ id }) => id === filters.text("subscription")) ?? onPlans[0];
  const own = useCustomer().data?.currency;
  return (
    <Loaded query={usePlans(held?.id)}>
      {(all) => {
        const plans = all.filter(({ currency }) => currency === (held?.currency ?? own));
        const sold = (Object.keys(cycles) as Schemas["Cycle"][]).filter((cycle) =>
          plans.some(({ prices }) => cycle in prices),
        );
        const usual = sold.find((cycle) => cycle === held?.cycle) ?? sold[0];
        const cycle = filters.oneOf("cycle", only(cycles, ...sold)) ?? usual;
        if (!cycle)
          return (
            <Panel>
              <Empty>{t("No plans are on offer.", "Sunulan plan yok.")}</Empty>
            </Panel>
          );
        const offered = plans
          .filter(({ prices }) => cycle in prices)
          .toSorted((a, b) => (a.prices[cycle] ?? "").localeCompare(b.prices[cycle] ?? "", "en", { numeric: true }));
        const subscriptions = Object.fromEntries(
          onPlans.map(({ id, plan, site_name }) => [id, joined([plan?.name, site_name])]),
        );
        return (
          <>
            <Filters>
              {onPlans.length > 1 && (
                <ChoiceFilter
                  name="subscription"
                  label={w.subscription}
                  choices={subscriptions}
                  usual={onPlans[0]?.id}
                  withoutAll
                />
              )}
              {sold.length > 1 && (
                <ChoiceFilter name="cycle" label={w.cycle} choices={only(cycles, ...sold)} usual={usual} withoutAll />
              )}
            </Filters>
            <Tiles size="medium">
              {offered.map((plan) => (
                <PlanCard key={plan.id} plan={plan} cycle={cycle} held={held} />
              ))}
            </Tiles>
          </>
        );
      }}
    </Loaded>
  );
}

export function PlansPage() {
  return (
    <Page title={w.plans}>
      <Loaded query={useSubscriptions()}>
        {(all) => <Comparison onPlans={all.filter((subscription) => subscription.plan && !hasEnded(subscription))} />}
      </Loaded>
    </Page>
  );
}
