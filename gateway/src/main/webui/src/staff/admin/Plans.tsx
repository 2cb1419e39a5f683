import { api } from "@/api/client";
import type { Schemas } from "@/api/routes";
import { creating, FormAction } from "@/forms/Action";
import type { FieldList } from "@/forms/field";
import { choice, flag, integer, notes, required, tags, text } from "@/forms/fields";
import { country, currency, policy } from "@/forms/pickers";
import { type Pair, rows, toMap, toPairs } from "@/forms/rows";
import { cycles, labelOf } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { allowance, days, w } from "@/i18n/words";
import { Below } from "@/ui/Facts";
import { List } from "@/ui/List";
import { Part } from "@/ui/Page";
import { price } from "../fiscal/price";
import { archivedColumn, ArchiveFilter, countryColumn, everywhere, useArchived } from "./columns";

type Entered = Omit<Schemas["PlanInput"], "prices" | "limits"> & { prices?: Pair<string>[]; limits?: Pair<number>[] };

const minusOne = { hint: t("-1 is unlimited", "-1 sınırsız demektir") };

const fields = (): FieldList<Entered> => [
  text("name", w.name, required),
  text("code", w.code, required),
  notes("description", w.description),
  currency("currency", w.currency, required),
  country({ blank: everywhere }),
  rows<Pair<string>>([choice("key", w.cycle, cycles, required), price("value", w.price, required)])(
    "prices",
    t("Prices", "Fiyatlar"),
    required,
  ),
  integer("trial_days", t("Days of trial", "Deneme günü"), required),
  integer("quota", t("Quota per period", "Dönemlik kota"), { ...required, ...minusOne }),
  policy(),
  integer("grace_days", t("Days of grace", "Ek süre (gün)"), {
    hint: t("Left empty, the policy's", "Boşsa politikadaki süre"),
  }),
  rows<Pair<number>>([text("key", w.name, required), integer("value", t("Limit", "Sınır"), required)])(
    "limits",
    t("Limits", "Sınırlar"),
    minusOne,
  ),
  tags("features", t("Features", "Özellikler")),
  flag("archived", t("Archived: no longer offered", "Arşivde: artık sunulmuyor")),
];

function requestOf(plan: Entered) {
  return { ...plan, prices: toMap(plan.prices), limits: toMap(plan.limits) };
}

export function Plans() {
  return (
    <Part
      filters={<ArchiveFilter />}
      actions={
        <FormAction<Entered>
          {...creating}
          route="POST /v1/plans"
          label={t("New plan", "Yeni plan")}
          initial={{ currency: "TRY", trial_days: 0, quota: 0, prices: [{ key: "monthly", value: "" }] }}
          fields={fields}
          submit={(plan, key) => api("POST /v1/plans", { key, body: requestOf(plan) })}
        />
      }
    >
      <List
        route="GET /v1/plans"
        query={useArchived()}
        empty={t("No plans here.", "Burada plan yok.")}
        columns={[
          [
            w.plan,
            (plan) => (
              <>
                {plan.name}
                <Below>{plan.code}</Below>
              </>
            ),
          ],
          [
            w.price,
            (plan) =>
              toPairs(plan.prices).map(({ key, value }) => (
                <div key={key}>
                  {labelOf(cycles, key)}: {money(value, plan.currency)}
                </div>
              )),
          ],
          [t("Trial", "Deneme"), (plan) => plan.trial_days > 0 && days(plan.trial_days)],
          [w.quota, (plan) => allowance(plan.quota), "end"],
          countryColumn,
          archivedColumn,
        ]}
        actions={(plan) => (
          <FormAction<Entered>
            route="PATCH /v1/plans/{id}"
            label={w.edit}
            submitLabel={w.save}
            about={t("Present subscribers keep the terms that they have.", "Mevcut abonelerin koşulları değişmez.")}
            patch
            initial={{ ...plan, prices: toPairs(plan.prices), limits: toPairs(plan.limits) }}
            fields={fields}
            submit={(changes) => api("PATCH /v1/plans/{id}", { path: { id: plan.id }, body: requestOf(changes) })}
          />
        )}
      />
    </Part>
  );
}
