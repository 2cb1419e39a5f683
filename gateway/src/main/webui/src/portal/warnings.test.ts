import { expect, test } from "vitest";
import { runsOutSoon } from "./warnings";

test.each([
  ["trialing", 3, false],
  ["trialing", 2, true],
  ["active", 6, false],
  ["active", 5, true],
  ["active", 1, true],
  ["cancelled", 1, false],
] as const)("%s with %i days left: %s", (status, days_left, warned) => {
  expect(runsOutSoon({ status, days_left, auto_renew: false })).toBe(warned);
});

test("a term that renews itself does not end, but a trial does", () => {
  expect(runsOutSoon({ status: "active", days_left: 1, auto_renew: true })).toBe(false);
  expect(runsOutSoon({ status: "trialing", days_left: 1, auto_renew: true })).toBe(true);
});
