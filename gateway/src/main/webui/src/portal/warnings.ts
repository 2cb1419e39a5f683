import type { Schemas } from "@/api/routes";

const TRIAL_WARNING_DAYS = 2;
const TERM_WARNING_DAYS = 5;

type Term = Pick<Schemas["Subscription"], "status" | "days_left" | "auto_renew">;

export function runsOutSoon({ status, days_left, auto_renew }: Term): boolean {
  if (status === "trialing") return days_left <= TRIAL_WARNING_DAYS;
  return status === "active" && !auto_renew && days_left > 0 && days_left <= TERM_WARNING_DAYS;
}
