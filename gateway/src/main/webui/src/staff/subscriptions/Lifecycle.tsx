import { useNavigate } from "react-router";
import { useAll } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { Notice } from "@/billing/Notices";
import { hasEnded, isRunning, leftToPay, owedPeriods } from "@/billing/owing";
import { PlanChangePreview } from "@/billing/Preview";
import { Action } from "@/forms/Action";
import { choice, day, either, flag, integer, required, requiredWide, text, wide } from "@/forms/fields";
import { month } from "@/i18n/dates";
import { sum } from "@/i18n/decimals";
import { cycles, planChangeModes } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { counted, w } from "@/i18n/words";
import { can } from "@/session/identity";
import { useToday } from "@/session/today";
import { Loaded } from "@/ui/Loaded";
import { MoreMenu } from "@/ui/Trigger";
import { onlyMistakes } from "../customers/PersonalData";
import { planField } from "./SubscriptionForms";

type Props = { subscription: Schemas["Subscription"] };

function UnpaidWarning({ subscription: { id, currency } }: Props) {
  const periods = useAll("GET /v1/subscriptions/{id}/periods", { path: { id } });
  const today = useToday();
  return (
    <Loaded query={periods}>
      {(all) => {
        const owed = owedPeriods(all, today);
        if (owed.length === 0)
          return (
            <Notice color="green">
              {t("Every period so far is settled.", "Bugüne kadarki bütün dönemler kapalı.")}
            </Notice>
          );
        return (
          <Notice color="yellow">
            <b>
              {counted(owed.length, "unpaid period", "unpaid periods", "ödenmemiş dönem")},{" "}
              {money(sum(owed.map(leftToPay)), currency)}:
            </b>{" "}
            {owed.map(({ start }) => month(start)).join(", ")}.{" "}
            {t("They stay owed unless you write them off.", "Silmezseniz borç olarak kalır.")}
          </Notice>
        );
      }}
    </Loaded>
  );
}

function Cancel({ subscription }: Props) {
  return (
    <Action
      route="POST /v1/subscriptions/{id}/cancel"
      path={{ id: subscription.id }}
      label={t("Cancel the subscription", "Aboneliği iptal et")}
      danger
      about={<UnpaidWarning subscription={subscription} />}
      initial={{ at_period_end: false }}
      fields={({ at_period_end }) => [
        text("reason", w.reason, wide),
        either(
          "at_period_end",
          t("When", "Ne zaman"),
          t("At the end of the period", "Dönem sonunda"),
          t("Now, for good", "Hemen, kalıcı olarak"),
        ),
        !at_period_end && flag("write_off_unpaid", t("Write off what is unpaid", "Ödenmemiş alacakları sil")),
        !at_period_end &&
          flag("credit_unused", t("Credit the days after today", "Bugünden sonraki günleri alacak kaydet")),
      ]}
    />
  );
}

function ChangePlan({ subscription: { id, customer_id, plan_id, cycle } }: Props) {
  return (
    <Action
      route="POST /v1/subscriptions/{id}/plan-changes"
      path={{ id }}
      label={t("Change plan", "Planı değiştir")}
      initial={{ plan_id, cycle, mode: "prorate" }}
      fields={({ mode }) => [
        planField(customer_id, required),
        choice("cycle", w.cycle, cycles, required),
        choice("mode", t("How", "Nasıl"), planChangeModes, requiredWide),
        (mode === "prorate" || mode === "none") &&
          day("effective_date", t("Schedule it for", "İleri tarihe planla"), {
            hint: t("Left empty, it happens now", "Boşsa hemen uygulanır"),
          }),
        text("reason", w.reason),
      ]}
      preview={(body) => (
        <PlanChangePreview id={id} body={body?.plan_id === plan_id && body.cycle === cycle ? undefined : body} />
      )}
    />
  );
}

export function Lifecycle({ subscription }: Props) {
  const path = { id: subscription.id };
  const navigate = useNavigate();
  const stopped = subscription.status === "paused" || subscription.status === "suspended";
  if (hasEnded(subscription) || !can("POST /v1/subscriptions/{id}/cancel")) return null;
  return (
    <>
      {isRunning(subscription) && (
        <Action
          route="POST /v1/subscriptions/{id}/pause"
          path={path}
          label={t("Pause", "Duraklat")}
          about={t(
            "Periods that start during the pause are skipped. Open invoices stay owed.",
            "Duraklatma süresince başlayan dönemler atlanır. Açık faturalar borç olarak kalır.",
          )}
          fields={[
            text("reason", w.reason, requiredWide),
            day("resume_date", t("Resume by itself on", "Kendiliğinden devam tarihi")),
          ]}
        />
      )}
      {stopped && (
        <Action
          route="POST /v1/subscriptions/{id}/resume"
          path={path}
          primary
          label={t("Resume", "Devam ettir")}
          about={t(
            "Billing goes on from the current period. If that was skipped, it is invoiced now.",
            "Faturalama mevcut dönemden sürer. Bu dönem atlandıysa şimdi faturalanır.",
          )}
        />
      )}
      <MoreMenu>
        <ChangePlan subscription={subscription} />
        <Action
          route="POST /v1/subscriptions/{id}/extend"
          path={path}
          label={t("Extend", "Süre uzat")}
          about={
            subscription.alignment === "calendar"
              ? t("The free days come off the next invoice.", "Ücretsiz günler sonraki faturadan düşülür.")
              : t(
                  "The free days are added to this period, and later periods move with it.",
                  "Ücretsiz günler bu döneme eklenir, sonraki dönemler de kayar.",
                )
          }
          fields={[integer("days", w.days, required), text("reason", w.reason, required)]}
        />
        <Action
          route="POST /v1/subscriptions/{id}/coupon"
          path={path}
          label={t("Apply a coupon", "Kupon uygula")}
          fields={[text("coupon_code", w.couponCode, required)]}
        />
        {(stopped || !subscription.auto_renew) && (
          <Action
            route="POST /v1/subscriptions/{id}/renew"
            path={path}
            label={t("Renew", "Yenile")}
            about={t("One more period is invoiced now.", "Bir dönem daha şimdi faturalanır.")}
          />
        )}
        <Cancel subscription={subscription} />
        <Action
          route="DELETE /v1/subscriptions/{id}"
          path={path}
          label={w.delete}
          danger
          about={onlyMistakes}
          done={() => void navigate("/subscriptions")}
        />
      </MoreMenu>
    </>
  );
}
