import { useNavigate } from "react-router";
import { api } from "@/api/client";
import type { Body, Schemas } from "@/api/routes";
import { hasEnded } from "@/billing/owing";
import { methodField } from "@/billing/PaymentMethods";
import { NewSubscriptionPreview } from "@/billing/Preview";
import { creating, FormAction } from "@/forms/Action";
import type { FieldOptions } from "@/forms/field";
import { choice, day, decimal, flag, integer, notes, required, text } from "@/forms/fields";
import { customer, listed, policy } from "@/forms/pickers";
import { cycles, methods, subscriptionTypes } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { joined, w } from "@/i18n/words";
import { me } from "@/session/identity";
import { useToday } from "@/session/today";
import { type Fee, feesField, feesReady, isPriced, sendingPriced } from "./fees";

type WithFees<Request> = Omit<Request, "items"> & { items?: Fee[] };

export const terms = {
  billingDay: t("Billing day", "Fatura günü"),
  collection: t("Collected by", "Tahsilat şekli"),
  cost: t("Cost", "Maliyet"),
  soldBy: t("Sold by", "Satışı yapan"),
  managedBy: t("Managed by", "Sorumlu"),
  setupNotes: t("Set-up notes", "Kurulum notları"),
  startDate: t("Start date", "Başlangıç tarihi"),
  autoRenew: t("Renews by itself", "Kendiliğinden yenilenir"),
  fiscal: t("Needs a fiscal document even without VAT", "KDV olmasa da resmî fatura istenir"),
};

function siteField(customerId: string) {
  return listed({
    route: "GET /v1/customers/{id}/sites",
    target: { path: { id: customerId } },
    option: (site) => [site.id, joined([site.name, site.account_no])],
  })("site_id", w.site);
}

export function planField(customerId: string, options: FieldOptions & { blank?: string } = {}) {
  return listed({
    route: "GET /v1/plans",
    target: { query: { customer_id: customerId } },
    option: (plan) => [plan.id, plan.name],
    blank: options.blank,
  })("plan_id", w.plan, options);
}

const billingDay = integer("billing_day", terms.billingDay, { hint: t("1 to 28", "1 ile 28 arası") });
const cost = () =>
  me().role === "admin" &&
  decimal("cost", terms.cost, {
    hint: t("Per period. Only admins see it", "Dönem başına. Yalnızca yöneticiler görür"),
  });
const switches = [flag("auto_renew", terms.autoRenew), flag("fiscal_invoice", terms.fiscal)];
const people = [
  text("sold_by", terms.soldBy),
  text("managed_by", terms.managedBy),
  notes("notes", w.notes),
  notes("setup_notes", terms.setupNotes),
];

const COLLECTIONS: Partial<Record<string, Schemas["CollectionMethod"]>> = {
  recurring_card: "card",
  manual_cash: "cash",
  manual_bank: "bank_transfer",
};

function withPricedFees(body: WithFees<Schemas["NewSubscription"]> | undefined) {
  const items = body?.items?.filter(isPriced);
  return body && items?.length !== 0 ? { ...body, items } : undefined;
}

export function NewSubscription({ customerId }: { customerId?: string }) {
  const navigate = useNavigate();
  const today = useToday();
  return (
    <FormAction<WithFees<Schemas["NewSubscription"]>, Schemas["Subscription"]>
      {...creating}
      route="POST /v1/subscriptions"
      label={t("New subscription", "Yeni abonelik")}
      large
      initial={{
        customer_id: customerId,
        type: "manual_bank",
        start_date: today,
        billing_day: 1,
        auto_renew: true,
        items: feesReady(),
      }}
      follow={(name) =>
        name === "customer_id" ? { site_id: undefined, payment_method_id: undefined, plan_id: undefined } : undefined
      }
      fields={({ customer_id, plan_id, type, cycle, start_date }) => [
        customer(),
        !!customer_id && siteField(customer_id),
        !!customer_id && planField(customer_id, { blank: t("None: its own fees", "Yok: kendi ücretleri") }),
        !plan_id && choice("type", w.type, subscriptionTypes, required),
        (!!plan_id || !COLLECTIONS[type ?? ""]) &&
          choice("collection", terms.collection, methods, { blank: w.default }),
        !!customer_id &&
          methodField(customer_id, (method) => !!plan_id || method.type === (COLLECTIONS[type ?? ""] ?? method.type), {
            required: !plan_id && type === "recurring_card",
          }),
        !plan_id && feesField(cycle ?? (type === "annual" ? "annual" : "monthly")),
        day("start_date", terms.startDate, required),
        !plan_id && billingDay,
        typeof start_date === "string" &&
          start_date < today &&
          day("bill_from", t("Bill from", "Faturalama başlangıcı"), {
            hint: t("Earlier periods are not invoiced", "Önceki dönemler faturalanmaz"),
          }),
        choice("cycle", w.cycle, cycles, { blank: w.default }),
        decimal("vat_rate", w.taxRate, {
          hint: t("Left empty, the type or the tax rules decide", "Boşsa tür veya vergi kuralları belirler"),
        }),
        cost(),
        policy(),
        text("coupon_code", w.couponCode),
        !plan_id &&
          flag("prorate_first_period", t("Charge the first period by the day", "İlk dönemi gün hesabıyla faturala")),
        ...switches,
        ...people,
      ]}
      preview={(body) => <NewSubscriptionPreview body={withPricedFees(body)} />}
      submit={(body, key) =>
        sendingPriced(body.items, (items) => api("POST /v1/subscriptions", { key, body: { ...body, items } }))
      }
      done={({ id }) => void navigate(`/subscriptions/${id}`)}
    />
  );
}

export function EditSubscription({ subscription }: { subscription: Schemas["Subscription"] }) {
  const { id, customer_id, plan, alignment, items } = subscription;
  return (
    <FormAction<WithFees<Body<"PATCH /v1/subscriptions/{id}">>>
      route="PATCH /v1/subscriptions/{id}"
      label={w.edit}
      title={t("Edit the subscription", "Aboneliği düzenle")}
      about={
        !hasEnded(subscription) &&
        t(
          "A new price reaches only the periods that are not invoiced yet.",
          "Yeni fiyat yalnızca henüz faturalanmamış dönemlere uygulanır.",
        )
      }
      submitLabel={w.save}
      large
      patch
      initial={{ ...subscription, items: plan ? items : feesReady(items) }}
      follow={(name, { type, collection }) =>
        name === "type" || name === "collection"
          ? { payment_method_id: undefined, collection: (name === "type" && COLLECTIONS[type ?? ""]) || collection }
          : undefined
      }
      fields={({ collection, type }) =>
        hasEnded(subscription)
          ? people
          : [
              siteField(customer_id),
              !plan && choice("type", w.type, subscriptionTypes),
              choice("collection", terms.collection, methods, required),
              methodField(customer_id, (method) => method.type === collection, {
                required: type === "recurring_card" && collection === "card",
              }),
              feesField(subscription.cycle),
              alignment === "calendar" && billingDay,
              decimal("vat_rate", w.taxRate),
              cost(),
              policy(required),
              ...switches,
              ...people,
            ]
      }
      submit={(body) =>
        sendingPriced(body.items, (priced) =>
          api("PATCH /v1/subscriptions/{id}", { path: { id }, body: { ...body, items: priced } }),
        )
      }
    />
  );
}
