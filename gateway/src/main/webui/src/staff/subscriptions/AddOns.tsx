import type { Schemas } from "@/api/routes";
import { amountColumn } from "@/billing/documents";
import { hasEnded } from "@/billing/owing";
import { AddOnPreview } from "@/billing/Preview";
import { Action, creating } from "@/forms/Action";
import { choice, day, flag, integer, required, requiredWide, text } from "@/forms/fields";
import { date } from "@/i18n/dates";
import { t } from "@/i18n/language";
import { number } from "@/i18n/numbers";
import { addOnStatuses } from "@/i18n/statuses";
import { w } from "@/i18n/words";
import { useToday } from "@/session/today";
import { Status } from "@/ui/Facts";
import { List } from "@/ui/List";
import { Part } from "@/ui/Page";
import { price } from "../fiscal/price";

export function AddOns({ subscription }: { subscription: Schemas["Subscription"] }) {
  const { id } = subscription;
  const today = useToday();
  const limits = Object.keys(subscription.plan?.limits ?? {});
  return (
    <Part
      actions={
        !hasEnded(subscription) && (
          <Action
            {...creating}
            route="POST /v1/subscriptions/{id}/add-ons"
            path={{ id }}
            label={t("New add-on", "Yeni ek hizmet")}
            initial={{ quantity: 1, effective_from: today }}
            fields={[
              text("description", w.description, requiredWide),
              price("unit_price", w.unitPrice, {
                required: true,
                hint: t("Per period, before VAT", "Dönem başına, KDV hariç"),
              }),
              integer("quantity", w.quantity, required),
              day("effective_from", w.from, required),
              limits.length > 0 &&
                choice(
                  "limit",
                  t("Raises the limit", "Artırdığı sınır"),
                  Object.fromEntries(limits.map((name) => [name, name])),
                ),
              flag(
                "invoice_now",
                t(
                  "Invoice the first days now, not with the next period",
                  "İlk günleri sonraki dönemle değil, şimdi faturala",
                ),
              ),
            ]}
            preview={(body) => <AddOnPreview id={id} body={body} />}
          />
        )
      }
    >
      <List
        route="GET /v1/subscriptions/{id}/add-ons"
        path={{ id }}
        empty={t("No add-ons.", "Ek hizmet yok.")}
        columns={[
          [w.description, (addOn) => addOn.description],
          [w.from, (addOn) => date(addOn.effective_from)],
          [w.to, (addOn) => addOn.effective_to && date(addOn.effective_to)],
          [w.quantity, (addOn) => number(addOn.quantity), "end"],
          amountColumn,
          [w.status, (addOn) => <Status is={addOnStatuses[addOn.status]} />],
        ]}
        actions={(addOn) => (
          <>
            {addOn.status !== "ended" && (
              <Action
                route="POST /v1/subscriptions/{id}/add-ons/{addOnId}/end"
                path={{ id, addOnId: addOn.id }}
                label={t("End", "Sonlandır")}
                about={t(
                  "Days that were billed after its last day come off the next invoice.",
                  "Son gününden sonrası için faturalanan günler sonraki faturadan düşülür.",
                )}
                initial={{ effective_to: today }}
                fields={[day("effective_to", t("Last day", "Son gün"), required)]}
              />
            )}
            {!addOn.billed && (
              <Action
                route="DELETE /v1/subscriptions/{id}/add-ons/{addOnId}"
                path={{ id, addOnId: addOn.id }}
                label={w.delete}
                danger
                about={addOn.description}
              />
            )}
          </>
        )}
      />
    </Part>
  );
}
