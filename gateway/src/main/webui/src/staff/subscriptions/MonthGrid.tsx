import "./grid.css";
import { ActionIcon, Text } from "@mantine/core";
import {
  type Icon,
  IconCheck,
  IconChevronLeft,
  IconChevronRight,
  IconCircle,
  IconMinus,
  IconStrikethrough,
  IconX,
} from "@tabler/icons-react";
import { useState } from "react";
import { useAll } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { Notice } from "@/billing/Notices";
import { isPartlySettled, isUnpaid, leftToPay, owedPeriods } from "@/billing/owing";
import { dayAndMonth, month as monthName } from "@/i18n/dates";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { periodStatuses } from "@/i18n/statuses";
import { counted } from "@/i18n/words";
import { can } from "@/session/identity";
import { useToday } from "@/session/today";
import { useDialog } from "@/ui/dialog";
import { Loaded } from "@/ui/Loaded";
import { Panel } from "@/ui/Page";
import { recordPayment } from "../payments/RecordPayment";
import { type Cell, cellsFrom, firstMonthShown, monthOf, MONTHS_SHOWN, plusMonths } from "./months";
import { PayPeriod, PeriodDetails } from "./PeriodDialogs";

type Period = Schemas["ScheduledPeriod"];

const ICONS: Record<Period["status"], Icon> = {
  paid: IconCheck,
  pending: IconCircle,
  failed: IconX,
  skipped: IconMinus,
  write_off: IconStrikethrough,
};

function Month({ cell: { month, period, starts }, subscriptionId }: { cell: Cell<Period>; subscriptionId: string }) {
  const dialog = useDialog();
  const today = useToday();
  const name = <span className="month-name">{monthName(month)}</span>;
  const current = month === monthOf(today) ? "date" : undefined;
  if (!period || !starts) {
    const within = period && t(`Part of ${monthName(period.start)}`, `${monthName(period.start)} dönemine dahil`);
    return (
      <div className="month" data-later aria-current={current}>
        {name}
        <span className="month-status">{within ?? t("No period", "Dönem yok")}</span>
      </div>
    );
  }
  const { label, tone } = periodStatuses[period.status];
  const left = money(leftToPay(period), period.currency);
  const Mark = ICONS[period.status];
  const due = dayAndMonth(period.due_date);
  const when = isUnpaid(period) ? t(`Due ${due}`, `Vade: ${due}`) : period.paid_on && dayAndMonth(period.paid_on);
  const open = () =>
    isUnpaid(period) && can("POST /v1/payments")
      ? dialog.open(
          `${recordPayment} · ${monthName(month)}`,
          <PayPeriod subscriptionId={subscriptionId} period={period} />,
        )
      : dialog.open(monthName(month), <PeriodDetails period={period} />);
  return (
    <button
      type="button"
      className="month"
      data-tone={tone}
      data-status={period.status}
      aria-current={current}
      aria-haspopup="dialog"
      onClick={open}
    >
      {name}
      <span className="month-amount">{money(period.total, period.currency)}</span>
      <span className="month-status">
        <Mark size={16} stroke={2.6} aria-hidden />
        {label}
      </span>
      {isPartlySettled(period) && <b>{t(`${left} left`, `Kalan: ${left}`)}</b>}
      {when && <span>{when}</span>}
    </button>
  );
}

export function MonthGrid({ subscriptionId }: { subscriptionId: string }) {
  const query = useAll("GET /v1/subscriptions/{id}/periods", { path: { id: subscriptionId } });
  const today = useToday();
  const [turned, setTurned] = useState<string>();
  const periods = query.data ?? [];
  const first = turned ?? firstMonthShown(periods, today);
  const last = plusMonths(first, MONTHS_SHOWN - 1);
  const hidden = owedPeriods(periods, today).filter(({ start }) => monthOf(start) < first).length;
  return (
    <Panel
      title={t("Payments by month", "Aylık ödemeler")}
      actions={
        <>
          <ActionIcon
            variant="default"
            aria-label={t("Earlier months", "Önceki aylar")}
            disabled={!periods.some(({ start }) => monthOf(start) < first)}
            onClick={() => setTurned(plusMonths(first, -MONTHS_SHOWN))}
          >
            <IconChevronLeft size={16} />
          </ActionIcon>
          <Text size="sm" aria-live="polite">
            {monthName(first)} – {monthName(last)}
          </Text>
          <ActionIcon
            variant="default"
            aria-label={t("Later months", "Sonraki aylar")}
            disabled={!periods.some(({ start }) => monthOf(start) > last)}
            onClick={() => setTurned(plusMonths(first, MONTHS_SHOWN))}
          >
            <IconChevronRight size={16} />
          </ActionIcon>
        </>
      }
    >
      {hidden > 0 && (
        <Notice color="yellow">
          {t("Before these months:", "Bu aylardan önce:")}{" "}
          {counted(hidden, "unpaid period", "unpaid periods", "ödenmemiş dönem")}
        </Notice>
      )}
      <Loaded query={query}>
        {() => (
          <ol className="months">
            {cellsFrom(first, periods).map((cell) => (
              <li key={cell.month + (cell.period?.start ?? "")}>
                <Month cell={cell} subscriptionId={subscriptionId} />
              </li>
            ))}
          </ol>
        )}
      </Loaded>
    </Panel>
  );
}
