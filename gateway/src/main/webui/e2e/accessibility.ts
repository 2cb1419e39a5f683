import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Page } from "@playwright/test";
import type * as Axe from "axe-core";

declare const axe: typeof Axe | undefined;

const AXE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** Loading axe takes as long as running it, so a document gets it once. */
export async function checkAxe(page: Page, only = "html") {
  if (await page.evaluate(() => typeof axe === "undefined")) await page.evaluate(AXE);
  const grave = await page.evaluate(async (within) => {
    const found = await axe?.run(within, { resultTypes: ["violations"] });
    return found?.violations
      .filter(({ impact }) => impact === "serious" || impact === "critical")
      .map(({ id, nodes }) => `${id}: ${nodes[0]?.html ?? ""}`);
  }, only);
  expect.soft(grave, page.url()).toEqual([]);
}
