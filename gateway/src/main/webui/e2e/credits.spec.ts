import { button, complete, expect, openAs, test } from "./browser";
import { admin, settle, unique } from "./business";

test("an upgrade under a coupon is previewed, and its credit names the line that it is cut from", async ({ page }) => {
  const plan = (name: string, monthly: string) =>
    admin("POST /v1/plans", { body: { code: unique(), name, country: "DK", currency: "DKK", prices: { monthly } } });
  const [small, large] = await Promise.all([plan("Small", "300"), plan(`Large ${unique()}`, "600")]);
  const { code } = await admin("POST /v1/coupons", {
    body: { code: unique(), percent_off: "50", duration: "forever" },
  });
  const customer = await admin("POST /v1/customers", { body: { name: unique(), country: "DK", currency: "DKK" } });
  const { id } = await admin("POST /v1/subscriptions", {
    body: { customer_id: customer.id, plan_id: small.id, coupon_code: code, vat_rate: "20", collection: "cash" },
  });
  await settle();
  const newest = async () => (await admin("GET /v1/invoices", { query: { subscription_id: id } })).data[0];
  const first = await newest();
  await admin("POST /v1/payments", { body: { invoice_id: first?.id ?? "", method: "cash" } });
  await settle();

  await openAs(page, "admin", `/subscriptions/${id}`);
  await button(page, "More").click();
  await page.getByRole("menuitem", { name: "Change plan" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Plan").first().selectOption(large.id);
  // On the first day: 600.00 at half price, less the 150.00 that was paid, and 20% of tax. A whole month is 720.00.
  await expect(dialog.locator("dd")).toHaveText([
    /./,
    /600\.00/,
    /-.*300\.00/,
    /-.*150\.00/,
    /30\.00/,
    /180\.00/,
    /720\.00/,
  ]);
  await complete(page);
  await expect(dialog).toBeHidden();
  await settle();

  await page.goto(`/invoices/${(await newest())?.id ?? ""}`);
  await expect(page.getByText(`Credit from ${first?.number ?? ""}, line 1`)).toBeVisible();
});
