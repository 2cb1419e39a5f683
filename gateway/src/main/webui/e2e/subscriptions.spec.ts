import { checkAxe } from "./accessibility";
import { act, button, complete, expect, headline, openAs, test } from "./browser";
import { admin, settle, subscriber, today, unique } from "./business";

test("an accountant records a payment from the grid, also for a month that is not invoiced yet", async ({ page }) => {
  const { subscription, invoice } = await subscriber();
  const fiscalNumber = unique();
  await openAs(page, "accountant", `/subscriptions/${subscription.id}`);
  const months = page.locator("button.month");
  await expect(months).toHaveCount(12);
  await expect(months.first()).toContainText("₺4,140.00Pending");

  await months.first().click();
  await page.getByLabel("Method").selectOption("cash");
  await complete(page, { "Fiscal number": fiscalNumber, Notes: "Paid at the desk" });
  await expect(months.first()).toContainText("Paid");
  expect(await admin("GET /v1/invoices/{id}", { path: { id: invoice.id } })).toMatchObject({
    status: "paid",
    fiscal_document: { number: fiscalNumber },
  });

  await months.first().click();
  await expect(page.getByRole("dialog")).toContainText(fiscalNumber);
  await expect(page.getByRole("dialog")).toContainText("Paid at the desk");
  await page.keyboard.press("Escape");
  await expect(months.first()).toBeFocused();

  // By keyboard alone.
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toContainText("no invoice yet");
  await expect(page.getByLabel("Payment date")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(months.nth(1)).toContainText("Paid");
  const payments = await admin("GET /v1/payments", { query: { customer_id: subscription.customer_id } });
  expect(payments.data.map(({ method, amount }) => `${method} ${amount}`)).toEqual([
    "bank_transfer 4140.00",
    "cash 4140.00",
  ]);
});

test("a payment whose answer is lost is recorded once", async ({ page }) => {
  const { invoice } = await subscriber();
  await openAs(page, "accountant", `/invoices/${invoice.id}`);
  await page.route("**/v1/payments", (route) => route.fetch().then(() => route.abort()), { times: 1 });
  await button(page, "Record payment").click();
  await complete(page, { Amount: "1,000" });
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("not answering");
  await complete(page);
  await expect(page.getByRole("dialog")).toBeHidden();
  await expect(headline(page)).toHaveText("Partly paid");
  expect((await admin("GET /v1/payments", { query: { invoice_id: invoice.id } })).data).toHaveLength(1);
});

test("a part payment shows in the grid, and too much or an odd fiscal number is warned of", async ({ page }) => {
  const { subscription, invoice } = await subscriber();
  await admin("POST /v1/payments", { body: { invoice_id: invoice.id, method: "cash", amount: "1000" } });
  await settle();
  await openAs(page, "accountant", `/subscriptions/${subscription.id}`);
  const month = page.locator("button.month").first();
  await expect(month).toContainText("₺3,140.00 left");

  await month.click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Amount").fill("3,200");
  await dialog.getByLabel("Fiscal number").fill("ABC2027123");
  await expect(dialog).toContainText("₺60.00 more than is owed");
  await expect(dialog.getByLabel("Fiscal number")).toHaveAccessibleDescription(/nine digits/);
  await checkAxe(page, "[role=dialog]");
  await dialog.getByLabel("Amount").fill("3,140");
  await expect(dialog).not.toContainText("more than is owed");
});

test("backdating shows the invoices that saving will issue", async ({ page }) => {
  const name = `Lale Eczanesi ${unique()}`;
  await admin("POST /v1/customers", { body: { name } });
  const start = new Date(await today());
  start.setUTCMonth(start.getUTCMonth() - 2, 1);
  await openAs(page, "accountant", "/subscriptions");
  await button(page, "New subscription").click();
  const dialog = page.getByRole("dialog");
  await page.getByPlaceholder("Search by name").fill(name);
  await page.getByRole("option", { name }).click();
  await dialog.getByLabel("Unit price").first().fill("1,000");
  await dialog.getByLabel("VAT rate").fill("20");
  await dialog.getByLabel("Start date").fill(start.toISOString().slice(0, 10));

  await expect(dialog).toContainText("Saving issues 3 invoices at once");
  await expect(dialog).toContainText("Invoiced now₺3,600.00");
  await checkAxe(page, "[role=dialog]");
  await dialog.getByLabel("Type").selectOption("annual");
  await expect(dialog).toContainText("Enter the price of all 12 months");
  await expect(dialog).toContainText("Price with VAT · Yearly₺1,200.00");
});

test("cancelling warns of what is unpaid, and can write it off", async ({ page }) => {
  const { subscription, invoice } = await subscriber();
  await admin("POST /v1/payments", { body: { invoice_id: invoice.id, method: "cash", amount: "140" } });
  await settle();
  await openAs(page, "accountant", `/subscriptions/${subscription.id}`);
  await act(page, "Pause", { Reason: "Closed for repairs" });
  await expect(headline(page)).toHaveText("Paused");
  await expect(page.locator("button.month").nth(1)).toContainText("Skipped");

  await button(page, "More").click();
  await page.getByRole("menuitem", { name: "Cancel the subscription" }).click();
  await expect(page.getByRole("dialog")).toContainText("1 unpaid period, ₺4,000.00");
  await page.getByLabel("Write off what is unpaid").check();
  await complete(page);
  await expect(headline(page)).toHaveText("Cancelled");
  await expect(page.locator("button.month").first()).toContainText("Written off");
});

test("issuing without the seller's details is warned of", async ({ page }) => {
  const { name } = await admin("GET /v1/settings/company", {});
  const { id } = await admin("POST /v1/customers", { body: { name: unique() } });
  const draft = await admin("POST /v1/invoices", {
    body: { customer_id: id, lines: [{ description: "Montaj", unit_price: "100" }] },
  });
  await admin("PATCH /v1/settings/company", { body: { name: null } });
  try {
    await openAs(page, "accountant", `/invoices/${draft.id}`);
    await button(page, "Issue").click();
    await expect(page.getByRole("dialog")).toContainText("name, tax number or address is missing");
  } finally {
    await admin("PATCH /v1/settings/company", { body: { name } });
  }
});

test("search and filters are kept in the address", async ({ page }) => {
  const { customer, site } = await subscriber();
  await openAs(page, "accountant", "/subscriptions");
  await page.getByLabel("Search").fill(`isik ${site.account_no ?? ""}`);
  await page.getByLabel("Type").selectOption("manual_bank");
  await expect(page).toHaveURL(/(?=.*search=isik)(?=.*type=manual_bank)/);
  await page.reload();
  await expect(page.locator("tbody tr")).toHaveText([new RegExp(`${customer.name}.*₺4,140.00`)]);
  await page.getByLabel("Status").selectOption("paused");
  await expect(page.getByText("No subscription fits")).toBeVisible();
});

test.describe("in Turkish", () => {
  test.use({ locale: "tr-TR" });

  test("amounts are typed the Turkish way, and errors stand at their fields", async ({ page }) => {
    const name = `Çınar Optik ${unique()}`;
    await admin("POST /v1/customers", { body: { name } });
    await openAs(page, "accountant", "/subscriptions");
    await button(page, "Yeni abonelik").click();
    await page.getByPlaceholder("Adıyla arayın").fill(name);
    await page.getByRole("option", { name }).click();
    const prices = page.getByLabel("Birim fiyat");
    await prices.nth(0).fill("3300.00");
    await prices.nth(2).fill("100,001");
    await complete(page, { "KDV oranı": "20" });
    await expect(prices.nth(0)).toHaveAccessibleDescription(/1\.249,90 gibi/);

    await prices.nth(0).fill("3.300,00");
    await complete(page);
    await expect(prices.nth(2)).toHaveAccessibleDescription(/en çok 2 ondalık/);

    await prices.nth(2).fill("150");
    await complete(page, { "Fatura günü": "31" });
    await expect(page.getByLabel("Fatura günü")).toHaveAccessibleDescription(/En çok 28/);

    await complete(page, { "Fatura günü": "5" });
    await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
    await expect(page.locator("button.month").first()).toContainText("₺4.140,00");
  });
});
