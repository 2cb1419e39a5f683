import type { Schemas } from "@/api/routes";
import { Action, creating } from "@/forms/Action";
import { choice, day, decimal, flag, integer, required, requiredWide, tags, text } from "@/forms/fields";
import { country, currency, ticked } from "@/forms/pickers";
import { t } from "@/i18n/language";
import { money, number, percent } from "@/i18n/numbers";
import { counted, joined, w } from "@/i18n/words";
import { Below } from "@/ui/Facts";
import { UrlTabs } from "@/ui/filters";
import { List } from "@/ui/List";
import { Page, Panel, Part } from "@/ui/Page";
import { price } from "../fiscal/price";
import {
  activeColumn,
  archivedColumn,
  ArchiveFilter,
  countryColumn,
  everywhere,
  useArchived,
  validityColumn,
} from "./columns";
import { CouponUses } from "./CouponUses";
import { Plans } from "./Plans";

const packFields = () => [
  text("name", w.name, requiredWide),
  integer("credits", w.credits, required),
  price("price", w.price, required),
  currency("currency", w.currency, required),
  country({ blank: everywhere }),
  flag("archived", w.archived),
];

function CreditPacks() {
  return (
    <Part
      filters={<ArchiveFilter />}
      actions={
        <Action
          {...creating}
          route="POST /v1/credit-packs"
          label={t("New credit pack", "Yeni kredi paketi")}
          initial={{ currency: "TRY" }}
          fields={packFields}
        />
      }
    >
      <List
        route="GET /v1/credit-packs"
        query={useArchived()}
        empty={t("No credit packs here.", "Burada kredi paketi yok.")}
        columns={[
          [w.name, (pack) => pack.name],
          [w.credits, (pack) => number(pack.credits), "end"],
          [w.price, (pack) => money(pack.price, pack.currency), "end"],
          countryColumn,
          archivedColumn,
        ]}
        actions={(pack) => (
          <Action
            route="PATCH /v1/credit-packs/{id}"
            path={{ id: pack.id }}
            label={w.edit}
            initial={pack}
            fields={packFields}
          />
        )}
      />
    </Part>
  );
}

const durations: Record<Schemas["CouponDuration"], string> = {
  once: t("The first invoice", "İlk fatura"),
  months: t("Some months", "Belirli ay sayısı"),
  forever: t("Every invoice", "Bütün faturalar"),
};
const lasts = t("Lasts for", "Süresi");

function couponFields({ duration }: Partial<Schemas["CouponInput"]>) {
  return [
    text("code", w.code, required),
    text("name", w.name),
    decimal("percent_off", t("Percent off", "İndirim yüzdesi")),
    decimal("amount_off", t("Or an amount off", "Veya indirim tutarı")),
    currency("currency", w.currency, { blank: w.all }),
    decimal("minimum_amount", t("Least amount", "En düşük tutar")),
    choice("duration", lasts, durations, required),
    integer("duration_months", t("Months", "Ay sayısı"), { required: duration === "months" }),
    day("valid_from", w.validFrom),
    day("valid_until", w.validUntil),
    integer("max_uses", t("Most uses", "En çok kullanım")),
    integer("max_uses_per_customer", t("Most uses by one customer", "Müşteri başına en çok")),
    ticked({ route: "GET /v1/plans", target: {}, option: ({ id, name }) => [id, name], blank: w.all })(
      "plan_ids",
      t("Only for the plans", "Yalnızca şu planlar"),
    ),
    tags("categories", t("Only for the kinds of line", "Yalnızca şu satır türleri"), { hint: "subscription, add_on" }),
    flag("active", w.active),
  ];
}

function Coupons() {
  return (
    <Part
      actions={
        <Action
          {...creating}
          route="POST /v1/coupons"
          label={t("New coupon", "Yeni kupon")}
          initial={{ duration: "once", active: true }}
          fields={couponFields}
        />
      }
    >
      <List
        route="GET /v1/coupons"
        empty={t("No coupons yet.", "Henüz kupon yok.")}
        columns={[
          [
            w.code,
            (coupon) => (
              <>
                {coupon.code}
                <Below>{coupon.name}</Below>
              </>
            ),
          ],
          [
            t("Discount", "İndirim"),
            ({ percent_off, amount_off, currency: code }) =>
              amount_off && code ? money(amount_off, code) : percent(percent_off ?? "0"),
            "end",
          ],
          [
            lasts,
            (coupon) =>
              coupon.duration_months
                ? counted(coupon.duration_months, "month", "months", "ay")
                : durations[coupon.duration],
          ],
          validityColumn,
          [
            t("Uses", "Kullanım"),
            (coupon) => joined([number(coupon.uses), coupon.max_uses !== null && number(coupon.max_uses)], " / "),
            "end",
          ],
          activeColumn,
        ]}
        actions={(coupon) => (
          <>
            <CouponUses coupon={coupon} />
            <Action
              route="PATCH /v1/coupons/{id}"
              path={{ id: coupon.id }}
              label={w.edit}
              initial={coupon}
              fields={couponFields}
            />
          </>
        )}
      />
    </Part>
  );
}

export function CataloguePage() {
  return (
    <Page title={t("Plans and coupons", "Planlar ve kuponlar")}>
      <Panel>
        <UrlTabs
          tabs={[
            ["plans", w.plans, <Plans />],
            ["packs", t("Credit packs", "Kredi paketleri"), <CreditPacks />],
            ["coupons", t("Coupons", "Kuponlar"), <Coupons />],
          ]}
        />
      </Panel>
    </Page>
  );
}
