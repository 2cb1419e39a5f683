import type { Page } from "@playwright/test";
import { checkAxe } from "./accessibility";
import { button, expect, openAs, test } from "./browser";
import { admin, ensureBankAccount, portalLink, settle, subscriber } from "./business";

const DESKTOP = { width: 1440, height: 900 };
const PHONE = { width: 375, height: 740 };

/** Where this names a folder, it gets a picture of every page. */
const pictures = process.env["ABONE_SCREENSHOTS"];

async function loaded(page: Page) {
  await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  await expect(page.locator("[aria-busy=true]")).toHaveCount(0);
}

async function picture(page: Page, width: string) {
  const { pathname, search } = new URL(page.url());
  const name = (pathname + search).replace(/[\da-f-]{36}/, "id").replace(/\W+/g, "-");
  if (pictures) await page.screenshot({ path: `${pictures}/${width}${name}.png`, fullPage: true });
}

/** Every tab of the page loads without an error, and fits a phone. */
async function checkPage(page: Page) {
  await loaded(page);
  await checkAxe(page);
  const tabs = await page.getByRole("tab").all();
  for (const tab of tabs.length > 0 ? tabs : [undefined]) {
    if (tab) {
      await tab.click();
      await expect(tab).toHaveAttribute("aria-selected", "true");
      await loaded(page);
    }
    await expect.soft(page.getByRole("main").getByRole("alert"), page.url()).toHaveCount(0, { timeout: 1_000 });
    await picture(page, "desktop");
    await page.setViewportSize(PHONE);
    await expect.soft
      .poll(() => page.evaluate(() => document.documentElement.scrollWidth), { message: page.url(), timeout: 5_000 })
      .toBeLessThanOrEqual(PHONE.width);
    await picture(page, "phone");
    await page.setViewportSize(DESKTOP);
  }
}

async function checkEveryLinkedPage(page: Page) {
  await loaded(page);
  const links = await page.getByRole("navigation").getByRole("link").all();
  expect(links.length).toBeGreaterThan(2);
  for (const link of links) {
    await link.click();
    await expect(link).toHaveAttribute("aria-current", "page");
    await checkPage(page);
  }
}

async function customerWithRecords() {
  const made = await subscriber();
  const payment = await admin("POST /v1/payments", {
    body: { invoice_id: made.invoice.id, method: "cash", amount: "100" },
  });
  const quote = await admin("POST /v1/quotes", {
    body: {
      customer_id: made.customer.id,
      subject: "Kamera sistemi",
      lines: [{ description: "Kamera", unit_price: "900" }],
    },
  });
  await admin("POST /v1/quotes/{id}/send", { path: { id: quote.id } });
  await settle();
  return { ...made, payment, quote };
}

test.describe.configure({ timeout: 600_000 });

test("every page of the console passes axe and fits a phone", async ({ page }) => {
  const { customer, subscription, invoice, payment, quote } = await customerWithRecords();
  await page.goto("/sign-in");
  await checkPage(page);
  await openAs(page, "admin", "/");
  await checkEveryLinkedPage(page);
  for (const path of [
    `customers/${customer.id}`,
    `invoices/${invoice.id}`,
    `payments/${payment.id}`,
    `quotes/${quote.id}`,
    `dunning/${invoice.id}`,
    `subscriptions/${subscription.id}`,
  ]) {
    await page.goto(`/${path}`);
    await checkPage(page);
  }
  for (const opener of [page.locator("button.month").first(), button(page, "Edit")]) {
    await opener.click();
    await expect(page.getByRole("dialog")).toHaveCSS("opacity", "1");
    await checkAxe(page, "[role=dialog]");
    await page.keyboard.press("Escape");
  }
});

test("every page of the portal passes axe and fits a phone", async ({ page }) => {
  await ensureBankAccount();
  const { customer, invoice, quote } = await customerWithRecords();
  await page.goto("/portal/sign-in");
  await checkPage(page);
  await page.goto(await portalLink(customer.id));
  await loaded(page);
  for (const path of [
    "",
    "/history",
    "/cards",
    "/plans",
    "/credits",
    "/quotes",
    `/quotes/${quote.id}`,
    `/invoices/${invoice.id}`,
  ]) {
    await page.goto(`/portal${path}`);
    await checkPage(page);
  }
});
