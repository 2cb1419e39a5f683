import type { Schemas } from "@/api/routes";
import { t } from "@/i18n/language";

export const kinds: Record<Schemas["DiscrepancyKind"], string> = {
  period_invoice: t("A period and its invoice", "Dönem ve faturası"),
  invoice_status: t("An invoice's status", "Fatura durumu"),
  payment_allocation: t("A payment and where it went", "Ödeme ve dağılımı"),
  payment_entries: t("A payment and the ledger", "Ödeme ve muhasebe kayıtları"),
  refund: t("A refund", "İade"),
  take_back: t("A lost dispute or a reversal", "Kaybedilen itiraz veya geri alınan ödeme"),
  payout: t("A payout and the ledger", "Hakediş ve muhasebe kayıtları"),
  number_gap: t("A gap in the numbers", "Numaralarda boşluk"),
  ledger_balance: t("Debits and credits", "Borç ve alacak toplamları"),
  receivables: t("Open invoices and receivables", "Açık faturalar ve alacaklar"),
  dunning_case: t("A dunning case and its invoice", "Takip kaydı ve faturası"),
  line_overcredited: t("Credited beyond what was billed", "Faturalanandan fazla alacak"),
  unfunded_balance: t("A balance that no payment funds", "Karşılığı ödenmemiş bakiye"),
  second_credit_note: t("A refund that was credited twice", "İki kez alacak yazılan iade"),
  lost_credit: t("A credit that the customer lost", "Müşterinin kaybolan alacağı"),
  missed_discount: t("A discount that was not given", "Uygulanmayan indirim"),
  fee_without_debt: t("A late fee without a debt", "Borç olmadan kesilen gecikme bedeli"),
  coupon_without_invoice: t("A coupon's use without an invoice", "Faturası olmayan kupon kullanımı"),
};
