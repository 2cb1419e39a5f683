import {
  type Icon,
  IconAlarm,
  IconBuilding,
  IconBuildingBank,
  IconCalendarRepeat,
  IconCash,
  IconChartBar,
  IconChecks,
  IconCreditCard,
  IconFileDescription,
  IconFileImport,
  IconFileInvoice,
  IconFlask,
  IconGavel,
  IconHistory,
  IconKey,
  IconLayoutDashboard,
  IconMail,
  IconMessageQuestion,
  IconPackage,
  IconPlugConnected,
  IconReceipt,
  IconReceiptTax,
  IconRepeat,
  IconRoute,
  IconRubberStamp,
  IconScale,
  IconTransferIn,
  IconTrendingUp,
  IconUsers,
  IconWebhook,
} from "@tabler/icons-react";
import { type ComponentType, lazy } from "react";
import type { Route } from "@/api/routes";
import { t } from "@/i18n/language";
import { w } from "@/i18n/words";
import { AccessPage } from "./admin/AccessPage";
import { AuditPage, ParkedEventsPage } from "./admin/AuditPage";
import { CataloguePage } from "./admin/CataloguePage";
import { CompanyPage } from "./admin/CompanyPage";
import { PoliciesPage } from "./admin/PoliciesPage";
import { ProvidersPage } from "./admin/ProvidersPage";
import { SandboxPage } from "./admin/SandboxPage";
import { TaxPage } from "./admin/TaxPage";
import { WebhooksPage } from "./admin/WebhooksPage";
import { BankPage } from "./bank/BankPage";
import { CustomerPage } from "./customers/CustomerPage";
import { CustomersPage } from "./customers/CustomersPage";
import { BillingRunsPage } from "./dunning/BillingRunsPage";
import { CasePage, CasesPage } from "./dunning/CasesPage";
import { ReconciliationPage } from "./reports/ReconciliationPage";
import { DualRunPage, DualRunReportPage } from "./files/DualRunPage";
import { ImportPage, ImportReportPage } from "./files/ImportPage";
import { FiscalPage } from "./fiscal/FiscalPage";
import { FiscalSettingsPage } from "./fiscal/FiscalSettingsPage";
import { InvoicePage } from "./invoices/InvoicePage";
import { InvoicesPage } from "./invoices/InvoicesPage";
import { QuotePage, QuotesPage } from "./invoices/QuotesPage";
import { MailPage } from "./mail/MailPage";
import { DisputesPage } from "./payments/DisputesPage";
import { PaymentPage } from "./payments/PaymentPage";
import { PaymentsPage } from "./payments/PaymentsPage";
import { ReceiptsPage } from "./payments/ReceiptsPage";
import { PayoutsPage } from "./payouts/PayoutsPage";
import { ReportsPage } from "./reports/ReportsPage";
import { PriceChangesPage } from "./subscriptions/PriceChangesPage";
import { RequestsPage } from "./subscriptions/RequestsPage";
import { SubscriptionPage } from "./subscriptions/SubscriptionPage";
import { SubscriptionsPage } from "./subscriptions/SubscriptionsPage";

/** The chart library is as large as all the rest, and only this page needs it. */
const DashboardPage = lazy(async () => ({ default: (await import("./dashboard/DashboardPage")).DashboardPage }));

/** A role has the page if it may use the route that the page `needs`. `Detail` is at path/:id. */
function page(path: string, label: string, Icon: Icon, needs: Route, Screen: ComponentType, Detail?: ComponentType) {
  return { path, label, Icon, needs, Screen, Detail };
}

export const sections = [
  {
    title: "",
    pages: [
      page("/", t("Dashboard", "Genel bakış"), IconLayoutDashboard, "GET /v1/stats/subscriptions", DashboardPage),
      page("/subscriptions", w.subscriptions, IconRepeat, "GET /v1/subscriptions", SubscriptionsPage, SubscriptionPage),
      page("/customers", w.customers, IconUsers, "GET /v1/customers", CustomersPage, CustomerPage),
      page("/invoices", w.invoices, IconFileInvoice, "GET /v1/invoices", InvoicesPage, InvoicePage),
      page("/payments", w.payments, IconCash, "GET /v1/payments", PaymentsPage, PaymentPage),
      page("/quotes", w.quotes, IconFileDescription, "GET /v1/quotes", QuotesPage, QuotePage),
      page("/reports", t("Reports", "Raporlar"), IconChartBar, "GET /v1/reports/receivables", ReportsPage),
    ],
  },
  {
    title: t("To do", "Bekleyen işler"),
    pages: [
      page("/bank", t("Bank matching", "Banka eşleştirme"), IconBuildingBank, "GET /v1/bank-lines", BankPage),
      page("/payouts", t("Card payouts", "Kart hakedişleri"), IconTransferIn, "GET /v1/payouts", PayoutsPage),
      page("/receipts", t("Receipts", "Dekontlar"), IconReceipt, "GET /v1/receipts", ReceiptsPage),
      page(
        "/change-requests",
        t("Change requests", "Değişiklik talepleri"),
        IconMessageQuestion,
        "GET /v1/change-requests",
        RequestsPage,
      ),
      page(
        "/fiscal",
        t("Fiscal documents", "Resmî faturalar"),
        IconRubberStamp,
        "GET /v1/compliance/summary",
        FiscalPage,
      ),
      page("/dunning", t("Dunning", "Alacak takibi"), IconAlarm, "GET /v1/dunning-cases", CasesPage, CasePage),
      page("/disputes", t("Disputes", "İtirazlar"), IconGavel, "GET /v1/disputes", DisputesPage),
    ],
  },
  {
    title: t("Tools", "Araçlar"),
    pages: [
      page("/import", t("Import", "İçe aktarma"), IconFileImport, "POST /v1/imports", ImportPage, ImportReportPage),
      page(
        "/dual-run",
        t("Dual run", "Paralel takip"),
        IconScale,
        "POST /v1/dual-runs",
        DualRunPage,
        DualRunReportPage,
      ),
      page(
        "/billing-runs",
        t("Billing runs", "Faturalama günleri"),
        IconCalendarRepeat,
        "GET /v1/billing-runs",
        BillingRunsPage,
      ),
      page(
        "/price-changes",
        t("Bulk price change", "Toplu fiyat değişikliği"),
        IconTrendingUp,
        "GET /v1/price-changes",
        PriceChangesPage,
      ),
      page(
        "/reconciliation",
        t("Reconciliation", "Mutabakat"),
        IconChecks,
        "GET /v1/system/reconciliation",
        ReconciliationPage,
      ),
      page("/mail", t("Mail", "E-postalar"), IconMail, "GET /v1/mail", MailPage),
      page("/sandbox", t("Sandbox", "Test ortamı"), IconFlask, "GET /v1/sandbox/mail", SandboxPage),
    ],
  },
  {
    title: t("Settings", "Ayarlar"),
    pages: [
      page("/settings/company", t("Company", "Şirket"), IconBuilding, "PATCH /v1/settings/company", CompanyPage),
      page(
        "/settings/catalogue",
        t("Plans and coupons", "Planlar ve kuponlar"),
        IconPackage,
        "POST /v1/plans",
        CataloguePage,
      ),
      page("/settings/tax", t("Tax and currencies", "Vergi ve döviz"), IconReceiptTax, "GET /v1/tax-rules", TaxPage),
      page(
        "/settings/fiscal",
        t("e-Fatura and e-Arşiv", "e-Fatura ve e-Arşiv"),
        IconRubberStamp,
        "GET /v1/settings/fiscal",
        FiscalSettingsPage,
      ),
      page("/settings/policies", t("Policies", "Politikalar"), IconRoute, "POST /v1/dunning-policies", PoliciesPage),
      page("/settings/providers", t("Providers", "Sağlayıcılar"), IconCreditCard, "GET /v1/providers", ProvidersPage),
      page("/settings/webhooks", t("Webhooks", "Webhook'lar"), IconWebhook, "GET /v1/webhook-endpoints", WebhooksPage),
      page(
        "/settings/access",
        t("Users and API keys", "Kullanıcılar ve anahtarlar"),
        IconKey,
        "GET /v1/users",
        AccessPage,
      ),
      page("/audit", t("Audit log", "Denetim kaydı"), IconHistory, "GET /v1/audit", AuditPage),
      page(
        "/parked-events",
        t("Parked events", "Bekletilen olaylar"),
        IconPlugConnected,
        "GET /v1/system/parked-events",
        ParkedEventsPage,
      ),
    ],
  },
];
