import { button, complete, expect, openAs, test } from "./browser";
import { admin, today, unique } from "./business";

test("a bank line is recorded as a provider's payout, and undone", async ({ page }) => {
  const sender = `POS ${unique()}`;
  await admin("POST /v1/bank-statements", {
    file: new Blob([`Tarih;Açıklama;Tutar\n${await today()};${sender};7.311,09`]),
  });

  await openAs(page, "accountant", "/bank?tab=unmatched");
  await button(page.getByRole("row", { name: sender }), "More").click();
  await page.getByRole("menuitem", { name: "It is a card payout" }).click();
  await page.getByLabel("Provider").selectOption("paytr");
  await complete(page);
  await page.getByRole("link", { name: "Card payouts" }).click();
  await expect(page.getByRole("row", { name: "₺7,311.09" })).toContainText("In the bank");

  await page.goto("/bank?tab=all&status=payout");
  await button(page.getByRole("row", { name: sender }), "Undo the match").click();
  await complete(page);
  await expect(page.getByRole("row", { name: sender })).toBeHidden();
});
