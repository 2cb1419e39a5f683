import type { Page } from "@playwright/test";
import { act, button, complete, expect, openAs, test } from "./browser";
import { admin, settle, subscriber, unique } from "./business";

/** Keys are tried when they are saved. These are the ones that the system tests' stand-in for PayTR takes. */
test("an admin enters a provider's and Paraşüt's credentials, and never sees them again", async ({ page }) => {
  const secret = "stand-in-key";
  await openAs(page, "admin", "/settings/providers");
  const paytr = page.getByRole("region", { name: "PayTR" });
  await button(paytr, "Credentials").click();
  await complete(page, { merchant_id: "100", merchant_key: secret, merchant_salt: "salt" });
  await expect(paytr).toContainText("CredentialsEntered");
  await button(paytr, "Edit").click();
  await complete(page, { "Fee (%)": "2.49" });
  await expect(paytr).toContainText("2.49%");
  await expect(page.locator("body")).not.toContainText(secret);

  const before = await admin("GET /v1/settings/parasut", {});
  await page.goto("/settings/fiscal");
  await act(page, "Credentials", { "Client ID": "abone", "Client secret": secret, "Or a refresh token": secret });
  await expect(page.getByRole("region", { name: "Paraşüt" })).toContainText("CredentialsEntered");
  expect(await admin("GET /v1/settings/parasut", {})).toMatchObject({ active: false, version: before.version + 1 });
});

/** The answer is planted, since Paraşüt stays off here. */
test("a price that Paraşüt cannot reach is warned of as it is typed", async ({ page }) => {
  await page.route("**/v1/compliance/price-check?price=99.99", (route) =>
    route.fulfill({ json: { reachable: false, lower: "99.98", higher: "100.00" } }),
  );
  await openAs(page, "admin", "/settings/catalogue");
  await button(page, "New plan").click();
  const dialog = page.getByRole("dialog");
  const price = dialog.getByRole("textbox", { name: "Price" });
  await price.fill("99.99");
  await expect(dialog).toContainText("The nearest are 99.98 / 100.00");
  await price.fill("100");
  await expect(dialog).not.toContainText("Paraşüt");
});

test("a webhook is made, shows its secret once, and is deleted", async ({ page }) => {
  const url = `https://${unique().toLowerCase()}.invalid/abone`;
  await openAs(page, "admin", "/settings/webhooks");
  await button(page, "New endpoint").click();
  await page.getByRole("dialog").getByLabel("Active").uncheck();
  await page.getByRole("dialog").getByLabel("Media type").selectOption("application/cloudevents+json");
  await complete(page, { URL: url });
  await expect(page.getByRole("dialog")).toContainText("whsec_");
  await button(page, "OK").click();
  await expect(page.locator("body")).not.toContainText("whsec_");
  expect((await admin("GET /v1/webhook-endpoints", {})).data[0]).toMatchObject({ url, media_type: "cloudevents" });

  await button(page.getByRole("row", { name: url }), "Delete").click();
  await complete(page);
  await expect(page.getByRole("row", { name: url })).toBeHidden();
});

async function chooseMore(page: Page, name: string) {
  await button(page, "More").first().click();
  await page.getByRole("menuitem", { name, exact: true }).click();
  await complete(page);
}

test("a customer with invoices is erased but not deleted, and a mistake is deleted", async ({ page }) => {
  const { customer, subscription } = await subscriber();
  await admin("POST /v1/subscriptions/{id}/cancel", {
    path: { id: subscription.id },
    body: { write_off_unpaid: true },
  });
  await settle();
  await openAs(page, "admin", `/customers/${customer.id}`);
  await chooseMore(page, "Delete");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("invoice");
  await page.keyboard.press("Escape");
  await chooseMore(page, "Erase personal data");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Erased");

  const mistake = await admin("POST /v1/customers", { body: { name: `Yanlış ${unique()}` } });
  await page.goto(`/customers/${mistake.id}`);
  await chooseMore(page, "Delete");
  await expect(page).toHaveURL("/customers");
  await expect(page.locator("tbody tr").first()).toBeVisible();
  await expect(page.getByRole("link", { name: mistake.name })).toBeHidden();
});

test("a parked event shows in the reconciliation until it is replayed", { tag: "@planted" }, async ({ page }) => {
  const parked = await admin("GET /v1/system/parked-events", {});
  test.skip(parked.data.length !== 1, "ConsoleIT parks a payment for this");
  await openAs(page, "admin", "/reconciliation");
  await expect(page.locator("tbody tr")).toHaveText([/A payment and where it went/]);
  await page.getByRole("link", { name: "Parked events" }).click();
  await act(page, "Replay");
  await expect(page.getByText("No events here.")).toBeVisible();
  await page.getByRole("link", { name: "Reconciliation" }).click();
  await expect(page.getByText("All records agree.")).toBeVisible();
});
