import type { Schemas } from "@/api/routes";
import { t } from "./language";

/** The API's codes in words. A code that the API gains does not compile until it has its words here. */
export type Labels<Name extends keyof Schemas> = Record<Schemas[Name] & string, string>;

export const subscriptionTypes: Labels<"SubscriptionType"> = {
  recurring_card: t("Recurring card", "Otomatik kart"),
  manual_cash: t("Cash", "Nakit"),
  manual_bank: t("Bank transfer", "Havale/EFT"),
  annual: t("Annual", "Yıllık"),
  internet_only: t("Internet only", "Yalnız internet"),
};

export const cycles: Labels<"Cycle"> = {
  monthly: t("Monthly", "Aylık"),
  "30_days": t("Every 30 days", "30 günlük"),
  quarterly: t("Quarterly", "Üç aylık"),
  semi_annual: t("Half-yearly", "Altı aylık"),
  annual: t("Yearly", "Yıllık"),
  biennial: t("Every two years", "İki yıllık"),
  triennial: t("Every three years", "Üç yıllık"),
};

export const methods: Labels<"CollectionMethod"> = {
  cash: t("Cash", "Nakit"),
  bank_transfer: t("Bank transfer", "Havale/EFT"),
  card: t("Card", "Kart"),
  crypto: t("Crypto", "Kripto"),
  other: t("Other", "Diğer"),
};

export const roles: Labels<"Role"> = {
  admin: t("Admin", "Yönetici"),
  accountant: t("Accountant", "Muhasebeci"),
  field_worker: t("Field worker", "Saha çalışanı"),
  customer: t("Customer", "Müşteri"),
  app: t("Application", "Uygulama"),
};

export const languages: Labels<"Language"> = { tr: "Türkçe", en: "English" };

export const providers: Labels<"ProviderName"> = {
  iyzico: "iyzico",
  stripe: "Stripe",
  paytr: "PayTR",
  paypal: "PayPal",
  sandbox: "Sandbox",
};

export const planChangeModes: Labels<"PlanChangeMode"> = {
  prorate: t("Now, prorated by the day", "Hemen, gün hesabıyla"),
  none: t("Now, with the new price from the next period", "Hemen, yeni fiyat sonraki dönemden"),
  period_end: t("At the end of the period", "Dönem sonunda"),
  restart: t("A new period, once its invoice is paid", "Faturası ödenince yeni dönemle"),
};

export const selfServiceActions: Labels<"SelfServiceAction"> = {
  plan_change: t("Plan change", "Plan değişikliği"),
  pause: t("Pause", "Duraklatma"),
  resume: t("Resume", "Devam ettirme"),
  cancel: t("Cancellation", "İptal"),
  add_on: t("Add-on", "Ek hizmet"),
  extension: t("Extension", "Süre uzatma"),
};

export const declines: Labels<"Decline"> = {
  soft: t("Declined; another day may work", "Reddedildi; başka gün denenebilir"),
  hard: t("Declined for good", "Kalıcı olarak reddedildi"),
  needs_customer: t("The cardholder must confirm it", "Kart sahibinin onayı gerekiyor"),
};

export const creditReasons: Labels<"CreditReason"> = {
  purchase: t("Purchase", "Satın alma"),
  refund: t("Refund", "İade"),
  usage: t("Usage", "Kullanım"),
  usage_returned: t("Usage returned", "Kullanım iadesi"),
  adjustment: t("Adjustment", "Düzeltme"),
};

export const ledgerReasons: Labels<"LedgerReason"> = {
  issue: t("Invoice", "Fatura"),
  balance_applied: t("Balance applied", "Bakiye mahsubu"),
  payment: t("Payment", "Ödeme"),
  cancellation: t("Cancellation", "İptal"),
  write_off: t("Write-off", "Alacak silme"),
  credit_note: t("Credit note", "Alacak dekontu"),
  refund: t("Refund", "İade"),
  fee: t("Provider's fee", "Komisyon"),
  dispute: t("Dispute", "Ters ibraz"),
  reversal: t("Reversal", "Ters kayıt"),
  payout: t("Payout", "Hakediş"),
  provider_transfer: t("Other movement at the provider", "Sağlayıcıdaki diğer hareket"),
};

export const accounts: Labels<"Account"> = {
  cash: t("Cash", "Kasa"),
  bank: t("Bank", "Banka"),
  provider_clearing: t("Provider clearing", "Sağlayıcıdan alacaklar"),
  other_funds: t("Other funds", "Diğer hazır değerler"),
  receivables: t("Receivables", "Alıcılar"),
  customer_credit: t("Customer credit", "Alınan avanslar"),
  refunds_payable: t("Refunds payable", "Ödenecek iadeler"),
  vat_payable: t("VAT payable", "Hesaplanan KDV"),
  revenue: t("Revenue", "Satışlar"),
  provider_fees: t("Provider fees", "Komisyon giderleri"),
  bad_debt: t("Bad debt", "Değersiz alacaklar"),
};

export const lastSteps: Labels<"LastStep"> = {
  pause: t("Pause", "Duraklat"),
  suspend: t("Suspend", "Askıya al"),
  cancel: t("Cancel", "İptal et"),
  collections: t("Hand over to collections", "Yasal takibe devret"),
  nothing: t("Do nothing", "Bir şey yapma"),
};

export const deeds: Labels<"DunningDeedKind"> = {
  card_attempt: t("Card attempt", "Kart denemesi"),
  past_due: t("Past due", "Gecikmeye düşme"),
  reminder: t("Reminder", "Hatırlatma"),
  late_fee: t("Late fee", "Gecikme bedeli"),
  last_step: t("Last step", "Son adım"),
  held: t("Put on hold", "Beklemeye alındı"),
  fee_waived: t("Fee waived", "Gecikme bedeli silindi"),
};

export const parkedKinds: Labels<"ParkedEventKind"> = {
  unhandled: t("Not handled", "İşlenemedi"),
  unsent: t("Too large to send", "Gönderilemeyecek kadar büyük"),
  lost: t("Lost on Kafka", "Kafka'da kayboldu"),
};

export const mailKinds: Labels<"MailKind"> = {
  invoice: t("Invoice", "Fatura"),
  quote: t("Quote", "Teklif"),
  payment_received: t("Payment received", "Ödeme alındı"),
  payment_failed: t("Payment failed", "Ödeme alınamadı"),
  reminder_upcoming: t("Reminder before the due date", "Vade öncesi hatırlatma"),
  reminder: t("Reminder", "Hatırlatma"),
  reminder_final: t("Final reminder", "Son hatırlatma"),
  trial_ending: t("Trial ending", "Deneme bitiyor"),
  card_expiring: t("Card expiring", "Kartın süresi doluyor"),
  receipt_rejected: t("Receipt rejected", "Dekont reddedildi"),
  suspended: t("Suspended", "Askıya alındı"),
  paused: t("Paused", "Duraklatıldı"),
  cancelled: t("Cancelled", "İptal edildi"),
  sign_in: t("Portal sign-in link", "Portal giriş bağlantısı"),
  provider_halted: t("A provider refuses charges, to the admins", "Sağlayıcı tahsilatları reddediyor, yöneticilere"),
  fiscal_digest: t("7-day rule, to the accountants", "7 gün kuralı, muhasebecilere"),
};

export const rateSources: Labels<"RateSource"> = {
  manual: t("By hand", "Elle"),
  tcmb: t("Turkish central bank", "TCMB"),
  ecb: t("European Central Bank", "Avrupa Merkez Bankası"),
};

/** The API does not close this list. */
export const invoiceKinds: Record<string, string> = {
  initial: t("First period", "İlk dönem"),
  trial_conversion: t("After the trial", "Deneme sonrası"),
  renewal: t("Renewal", "Yenileme"),
  upgrade: t("Upgrade", "Plan yükseltme"),
  downgrade: t("Downgrade", "Plan düşürme"),
  add_on: t("Add-on", "Ek hizmet"),
  final: t("Final", "Kapanış"),
  credit_pack: t("Credit pack", "Kredi paketi"),
  late_fee: t("Late fee", "Gecikme bedeli"),
  imported: t("Imported", "İçe aktarılan"),
  manual: t("Made by hand", "Elle düzenlenen"),
};

/** For a code that may have no words: it is then shown as it is. */
export function labelOf(labels: Record<string, string>, code: string): string {
  return labels[code] ?? code;
}
