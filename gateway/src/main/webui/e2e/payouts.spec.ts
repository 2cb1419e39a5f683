import { button, complete, expect, openAs, test } from "./browser";
import { admin, settle, subscriber, today, unique } from "./business";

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

/** ConsoleIT has iyzico's stand-in list another system's sale. */
test("a difference from the provider's report is explained @planted", async ({ page }) => {
  await openAs(page, "accountant", "/payouts?tab=differences");
  const row = page.getByRole("row", { name: "432.10" });
  await button(row, "Explain").click();
  await page.getByLabel("Book it as").selectOption("nothing");
  await complete(page, { Note: "Web shop order 1042" });
  await expect(row).toBeHidden();
});

test("a lost dispute is won after all, which pays its invoice again", async ({ page }) => {
  const { customer, invoice } = await subscriber();
  const path = { id: invoice.id };
  const payment = await admin("POST /v1/payments", { body: { invoice_id: invoice.id, method: "card" } });
  const dispute = await admin("POST /v1/disputes", { body: { payment_id: payment.id, reason: "Tanımıyor" } });
  await admin("POST /v1/disputes/{id}/close", { path: { id: dispute.id }, body: { outcome: "lost" } });
  await settle();
  expect((await admin("GET /v1/invoices/{id}", { path })).balance).toBe("4140.00");

  await openAs(page, "accountant", "/disputes?status=lost");
  await button(page.getByRole("row", { name: customer.name }), "Won after all").click();
  await complete(page);
  await settle();
  expect((await admin("GET /v1/invoices/{id}", { path })).status).toBe("paid");
});
