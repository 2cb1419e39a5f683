import { amountColumn, dateColumn } from "@/billing/documents";
import { Action } from "@/forms/Action";
import { only } from "@/forms/field";
import { choice, day, notes, required } from "@/forms/fields";
import { date } from "@/i18n/dates";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { disputeStatuses } from "@/i18n/statuses";
import { w } from "@/i18n/words";
import { Below, Status } from "@/ui/Facts";
import { ChoiceFilter, Filters, useFilters } from "@/ui/filters";
import { List } from "@/ui/List";
import { Page, Panel } from "@/ui/Page";
import { customerColumn } from "../links";

const deadline = t("Answer by", "Son yanıt tarihi");

export const disputeFields = [
  day("deadline", deadline),
  notes("evidence", t("Evidence", "Kanıtlar"), {
    hint: t(
      "Your own record. Answer in the provider's panel.",
      "Kendi kaydınız içindir. Yanıtı sağlayıcının panelinden verin.",
    ),
  }),
];

export function DisputesPage() {
  const filters = useFilters();
  return (
    <Page
      title={t("Disputes", "İtirazlar")}
      about={t(
        "Card payments that the cardholder has contested. Record a new one from its payment.",
        "Kart sahibinin itiraz ettiği ödemeler. Yeni itiraz, ilgili ödemeden kaydedilir.",
      )}
    >
      <Panel>
        <Filters>
          <ChoiceFilter name="status" label={w.status} choices={disputeStatuses} usual="open" />
        </Filters>
        <List
          route="GET /v1/disputes"
          query={{ status: filters.oneOf("status", disputeStatuses, "open") }}
          empty={t("No disputes here.", "Burada itiraz yok.")}
          to={(dispute) => `/payments/${dispute.payment_id}`}
          columns={[
            dateColumn,
            customerColumn,
            [
              w.reason,
              (dispute) => (
                <>
                  {dispute.reason}
                  <Below>{dispute.evidence}</Below>
                </>
              ),
            ],
            [deadline, (dispute) => dispute.deadline && date(dispute.deadline)],
            amountColumn,
            [
              w.status,
              (dispute) => (
                <>
                  <Status is={disputeStatuses[dispute.status]} />
                  <Below>
                    {dispute.amount_lost &&
                      dispute.amount_lost !== dispute.amount &&
                      money(dispute.amount_lost, dispute.currency)}
                  </Below>
                </>
              ),
            ],
          ]}
          actions={(dispute) =>
            dispute.status === "lost" ? (
              <Action
                route="POST /v1/disputes/{id}/overturn"
                path={{ id: dispute.id }}
                label={t("Won after all", "Sonradan kazanıldı")}
                about={t(
                  "The money pays the invoice again. If that has been paid meanwhile, it goes to the customer's balance.",
                  "Para faturayı yeniden kapatır. Fatura bu arada ödendiyse müşterinin bakiyesine geçer.",
                )}
              />
            ) : (
              dispute.status === "open" && (
                <>
                  <Action
                    route="PATCH /v1/disputes/{id}"
                    path={{ id: dispute.id }}
                    label={w.edit}
                    initial={dispute}
                    fields={disputeFields}
                  />
                  <Action
                    route="POST /v1/disputes/{id}/close"
                    path={{ id: dispute.id }}
                    label={t("Record the outcome", "Sonucu kaydet")}
                    primary
                    about={t("A lost dispute reopens the invoice.", "Kaybedilen itiraz faturayı yeniden açar.")}
                    fields={[
                      choice(
                        "outcome",
                        t("Outcome", "Sonuç"),
                        only(disputeStatuses, "won", "lost", "refunded", "withdrawn"),
                        required,
                      ),
                    ]}
                  />
                </>
              )
            )
          }
        />
      </Panel>
    </Page>
  );
}
