import { expect, test } from "vitest";
import { isFiscalNumber } from "./numberForm";

test.each([
  ["ABC2027000000001", true],
  ["a1c 2027 000000001", true],
  ["GİB2027000000001", true],
  ["ABC202700000001", false],
  ["ABC20270000000011", false],
  ["ABC0000000012027", false],
  ["INV-202701-000001", false],
])("%s: %s", (typed, fits) => {
  expect(isFiscalNumber(typed)).toBe(fits);
});
