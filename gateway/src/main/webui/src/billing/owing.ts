import type { Schemas } from "@/api/routes";

export function isOpen({ status }: Schemas["Invoice"]): boolean {
  return status === "pending" || status === "partially_paid" || status === "overdue" || status === "collections";
}

export function isUnpaid({ status }: Schemas["ScheduledPeriod"]): boolean {
  return status === "pending" || status === "failed";
}

/** The whole of it stands in while the invoice service cannot be asked. */
export function leftToPay({ balance, total }: Schemas["ScheduledPeriod"]): string {
  return balance ?? total;
}

export function isPartlySettled(period: Schemas["ScheduledPeriod"]): boolean {
  return isUnpaid(period) && leftToPay(period) !== period.total;
}

/** A period that has started is owed, even before its billing day. */
export function owedPeriods(periods: Schemas["ScheduledPeriod"][], today: string): Schemas["ScheduledPeriod"][] {
  return periods.filter((period) => isUnpaid(period) && period.start <= today);
}

export function hasEnded({ status }: Schemas["Subscription"]): boolean {
  return status === "cancelled" || status === "expired";
}

export function isRunning({ status }: Schemas["Subscription"]): boolean {
  return status === "active" || status === "past_due" || status === "trialing";
}

export const CYCLE_MONTHS: Record<Schemas["Cycle"], number> = {
  monthly: 1,
  "30_days": 1,
  quarterly: 3,
  semi_annual: 6,
  annual: 12,
  biennial: 24,
  triennial: 36,
};
