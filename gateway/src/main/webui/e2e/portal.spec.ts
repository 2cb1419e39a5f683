import type { Page } from "@playwright/test";
import { act, button, complete, expect, headline, openAs, test } from "./browser";
import { admin, ensureBankAccount, portalLink, settle, subscriber, unique } from "./business";

const PICTURE = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

async function sendReceipt(page: Page) {
  await button(page, "Send the receipt").click();
  await page.locator("input[type=file]").setInputFiles({ name: "dekont.png", mimeType: "image/png", buffer: PICTURE });
  await complete(page);
  await expect(page.getByText("We have your receipt")).toBeVisible();
}

test("a customer sends a receipt, learns why it was rejected, and staff approve the next", async ({
  page,
  context,
}) => {
  await ensureBankAccount();
  const { customer } = await subscriber();
  await page.goto(await portalLink(customer.id));
  await page.getByRole("link", { name: "Pay", exact: true }).click();
  await expect(page.getByAltText("QR code").first()).toBeVisible();
  await sendReceipt(page);

  const office = await context.newPage();
  await openAs(office, "accountant", "/receipts");
  const row = office.getByRole("row", { name: customer.name });
  await button(row, "Reject").click();
  await complete(office, { Reason: "The amount is unreadable" });
  await expect(row).toBeHidden();
  await page.reload();
  await expect(page.getByText("The amount is unreadable")).toBeVisible();
  await sendReceipt(page);

  await office.reload();
  await button(row, "Approve").click();
  await expect(office.getByRole("dialog").getByAltText("Receipt")).toBeVisible();
  await complete(office);
  await expect(row).toBeHidden();
  await settle();
  await page.reload();
  await expect(headline(page)).toHaveText("Paid");
  const download = page.waitForEvent("download");
  await button(page, "PDF").click();
  expect((await download).suggestedFilename()).toMatch(/^INV-.*\.pdf$/);
});

test("a customer pays by card on the provider's page, after a decline, and the card is saved", async ({ page }) => {
  const { customer, invoice } = await subscriber();
  await page.goto(await portalLink(customer.id));
  await page.getByRole("link", { name: "Pay", exact: true }).click();
  for (const [answer, outcome] of [
    ["Decline", "did not go through"],
    ["Pay", "has been received"],
  ] as const) {
    await button(page, "Pay by card").click();
    await page.getByLabel("Save the card").check();
    await complete(page);
    await button(page, answer).click();
    await expect(page.getByText(outcome)).toBeVisible();
  }
  await expect(headline(page)).toHaveText("Paid");
  const taken = await admin("GET /v1/sandbox/charges", { query: { invoice_id: invoice.id } });
  expect(taken.data.map(({ amount }) => amount)).toEqual(["4140.00"]);
  await page.getByRole("link", { name: "Cards" }).click();
  await expect(page.locator("tbody tr")).toHaveText([/Default/]);
});

test("a customer adds a card without paying, and deletes it", async ({ page }) => {
  const { id } = await admin("POST /v1/customers", { body: { name: `Kartlı ${unique()}` } });
  await page.goto(await portalLink(id));
  await page.getByRole("link", { name: "Cards" }).click();
  await button(page, "Add a card").click();
  await complete(page);
  await button(page, "Save a card that pays").click();
  await expect(page.getByText("Your card is saved.")).toBeVisible();
  await expect(page.locator("tbody tr")).toHaveText([/4242.*Default/]);
  await act(page, "Delete");
  await expect(page.getByText("No card or account is saved.")).toBeVisible();
});

test("a customer on trial is warned, changes plan, and accepts a quote", async ({ page }) => {
  // A currency of their own keeps these plans out of other tests' lists.
  const plan = (name: string, monthly: string) =>
    admin("POST /v1/plans", {
      body: { code: unique(), name, country: "NO", currency: "NOK", prices: { monthly }, trial_days: 2 },
    });
  const larger = `Large ${unique()}`;
  const [small] = await Promise.all([plan("Small", "299"), plan(larger, "649")]);
  const { id } = await admin("POST /v1/customers", {
    body: { name: `Fjord ${unique()}`, country: "NO", currency: "NOK" },
  });
  await admin("POST /v1/subscriptions", { body: { customer_id: id, plan_id: small.id, vat_rate: "25" } });
  const quote = await admin("POST /v1/quotes", {
    body: { customer_id: id, subject: "Cameras", lines: [{ description: "Camera", unit_price: "900" }] },
  });
  await admin("POST /v1/quotes/{id}/send", { path: { id: quote.id } });

  await page.goto(await portalLink(id));
  await expect(page.getByText("Your trial ends in 2 days")).toBeVisible();
  await page.getByRole("link", { name: "Plans" }).click();
  await expect(page.getByRole("region", { name: larger })).toContainText(/811\.25With VAT/);
  await button(page.getByRole("region", { name: larger }), "Upgrade").click();
  await expect(page.getByRole("dialog")).toContainText(/Takes effect.*811\.25/);
  await complete(page);
  await expect(page.getByRole("region", { name: larger })).toContainText("On trial");

  await page.getByRole("link", { name: "See the quote" }).click();
  await act(page, "Accept", { "Full name": "Buyer" });
  await expect(headline(page)).toHaveText("Accepted");
});

test("a link works once, and a new one can be asked for", async ({ page }) => {
  const { customer } = await subscriber();
  const link = await portalLink(customer.id);
  await page.goto(link);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(customer.name);
  await expect(page).toHaveURL("/portal");
  await button(page, "Sign out").click();
  await expect(page.getByLabel("E-mail")).toBeVisible();

  await page.goto(link);
  await expect(page.getByRole("alert")).toContainText("has been used");
  await page.getByLabel("E-mail").fill(customer.email ?? "");
  await button(page, "Send me a link").click();
  await expect(page.getByText("Check your inbox")).toBeVisible();
});
