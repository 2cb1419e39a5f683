import { Paper, Stack, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import type { ReactNode } from "react";
import { Refusal } from "@/api/client";
import { useApi } from "@/api/queries";
import type { Answer, Body, Route, Schemas, Target } from "@/api/routes";
import { date, period } from "@/i18n/dates";
import { isPositive, isZero, negated, sum } from "@/i18n/decimals";
import { cycles } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { fieldText } from "@/i18n/refusals";
import { w } from "@/i18n/words";
import { type Fact, Facts, Note } from "@/ui/Facts";
import { describe, Waiting } from "@/ui/Loaded";
import { Notice } from "./Notices";

type Props<R extends Route> = { route: R } & NoInfer<
  Target<R> & { body: Body<R> | undefined; children: (answer: Answer<R>) => ReactNode }
>;

function why(error: Error): string {
  return error instanceof Refusal && error.errors[0] ? fieldText(error.errors[0].message) : describe(error);
}

/** What a form's request would do, as the API works it out. Figures for an earlier entry are never left standing. */
export function Preview<R extends Route>({ route, path, body, children }: Props<R>) {
  const written = JSON.stringify(body ?? null);
  const [settled] = useDebouncedValue(written, 300);
  const current = body !== undefined && settled === written;
  const answer = useApi(route, { path, body }, { enabled: current, steady: true });

  function content() {
    if (body === undefined)
      return (
        <Note>
          {t("Fill in the fields above to see what will happen.", "Sonucu görmek için yukarıdaki alanları doldurun.")}
        </Note>
      );
    if (answer.error)
      return (
        <Text size="sm" c="var(--mantine-color-error)">
          {why(answer.error)}
        </Text>
      );
    return answer.data === undefined ? <Waiting /> : children(answer.data);
  }

  return (
    <Paper bg="gray.0" p="md" aria-live="polite">
      <Stack gap="xs">
        <Text fw={650} size="sm">
          {t("Preview", "Önizleme")}
        </Text>
        {content()}
      </Stack>
    </Paper>
  );
}

/** The API gives a charge after its discount. */
function discounted(label: string, charge: string, discount: string, currency: string): Fact[] {
  return [
    [label, money(sum([charge, discount]), currency)],
    [t("Discount", "İndirim"), !isZero(discount) && money(negated(discount), currency)],
  ];
}

function eachPeriod(cycle: Schemas["Cycle"], total: string, currency: string): Fact {
  return [`${t("Price with VAT", "KDV dahil fiyat")} · ${cycles[cycle]}`, money(total, currency)];
}

export function NewSubscriptionPreview({ body }: { body: Schemas["NewSubscription"] | undefined }) {
  return (
    <Preview route="POST /v1/subscriptions/preview" body={body}>
      {({ cycle, currency, period_total, invoiced_now, next }) => (
        <>
          {invoiced_now.length > 1 && (
            <Notice color="yellow">
              {t(
                `Saving issues ${invoiced_now.length} invoices at once. Set "Bill from" to leave earlier periods out.`,
                `Kaydedince ${invoiced_now.length} fatura birden kesilir. Önceki dönemleri dışarıda bırakmak için "Faturalama başlangıcı" girin.`,
              )}
            </Notice>
          )}
          <Facts
            sums
            of={[
              eachPeriod(cycle, period_total, currency),
              ...(invoiced_now.length > 1 ? invoiced_now : []).map((one): Fact => [
                period(one),
                money(one.total, currency),
              ]),
              [
                t("Invoiced now", "Şimdi faturalanan"),
                invoiced_now.length > 0 && money(sum(invoiced_now.map(({ total }) => total)), currency),
                true,
              ],
              [
                next
                  ? t(`Next invoice, due ${date(next.due_date)}`, `Sonraki fatura, vade: ${date(next.due_date)}`)
                  : "",
                next && money(next.total, currency),
              ],
            ]}
          />
        </>
      )}
    </Preview>
  );
}

export function PlanChangePreview({ id, body }: { id: string; body: Schemas["PlanChangeInput"] | undefined }) {
  return (
    <Preview route="POST /v1/subscriptions/{id}/plan-changes/preview" path={{ id }} body={body}>
      {({
        effective_date,
        credit,
        charge,
        discount,
        tax,
        total,
        credit_when_paid,
        currency,
        mode,
        cycle,
        period_total,
      }) => (
        <Facts
          sums
          of={[
            [
              t("Takes effect", "Geçerlilik tarihi"),
              mode === "restart" ? t("When paid", "Ödenince") : date(effective_date),
            ],
            ...discounted(t("Charge for the new plan", "Yeni planın bedeli"), charge, discount, currency),
            [
              t("Credit for unused days", "Kullanılmayan günlerin alacağı"),
              !isZero(credit) && money(negated(credit), currency),
            ],
            [w.tax, money(tax, currency)],
            isPositive(total) || isZero(total)
              ? [w.total, money(total, currency), true]
              : [t("Total credit", "Toplam alacak"), money(negated(total), currency), true],
            [
              t("Credit for unused days, if paid today", "Bugün ödenirse kullanılmayan günlerin alacağı"),
              !isZero(credit_when_paid) && money(credit_when_paid, currency),
            ],
            eachPeriod(cycle, period_total, currency),
          ]}
        />
      )}
    </Preview>
  );
}

function daysInvoiced({ charge, charge_discount, charge_total, currency }: Schemas["AddOnView"]): Fact[] {
  if (!charge || !charge_total) return [];
  return [
    ...discounted(
      t("For the days already invoiced", "Faturalanmış günler için"),
      charge,
      charge_discount ?? "0",
      currency,
    ),
    [w.tax, money(sum([charge_total, negated(charge)]), currency)],
    [w.total, money(charge_total, currency), true],
  ];
}

export function AddOnPreview({ id, body }: { id: string; body: Schemas["AddOnInput"] | undefined }) {
  return (
    <Preview route="POST /v1/subscriptions/{id}/add-ons/preview" path={{ id }} body={body}>
      {(addOn) => (
        <Facts
          sums
          of={[
            [t("Takes effect", "Geçerlilik tarihi"), date(addOn.effective_from)],
            ...daysInvoiced(addOn),
            [
              t("Each period, before discount and VAT", "Her dönem, indirim ve KDV hariç"),
              money(addOn.amount, addOn.currency),
            ],
          ]}
        />
      )}
    </Preview>
  );
}
