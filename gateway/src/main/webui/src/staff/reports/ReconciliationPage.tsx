import { Button } from "@mantine/core";
import { useApi } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { Notice } from "@/billing/Notices";
import { moment } from "@/i18n/dates";
import { t } from "@/i18n/language";
import { w } from "@/i18n/words";
import { DataTable } from "@/ui/DataTable";
import { Below, Note } from "@/ui/Facts";
import { Loaded } from "@/ui/Loaded";
import { Page, Panel } from "@/ui/Page";

const kinds: Record<Schemas["DiscrepancyKind"], string> = {
  period_invoice: t("A period and its invoice", "Dönem ve faturası"),
  invoice_status: t("An invoice's status", "Fatura durumu"),
  payment_allocation: t("A payment and where it went", "Ödeme ve dağılımı"),
  payment_entries: t("A payment and the ledger", "Ödeme ve muhasebe kayıtları"),
  refund: t("A refund", "İade"),
  take_back: t("A lost dispute or a reversal", "Kaybedilen itiraz veya geri alınan ödeme"),
  number_gap: t("A gap in the numbers", "Numaralarda boşluk"),
  ledger_balance: t("Debits and credits", "Borç ve alacak toplamları"),
  receivables: t("Open invoices and receivables", "Açık faturalar ve alacaklar"),
  dunning_case: t("A dunning case and its invoice", "Takip kaydı ve faturası"),
};

function Result({ of: { discrepancies, settled, checked_at } }: { of: Schemas["Reconciliation"] }) {
  return (
    <>
      <Note>{moment(checked_at)}</Note>
      {!settled && discrepancies.length > 0 && (
        <Notice>
          {t(
            "Work is still under way, which can look like a discrepancy. Check again later.",
            "Süren işlemler var; bunlar uyuşmazlık gibi görünebilir. Daha sonra yeniden kontrol edin.",
          )}
        </Notice>
      )}
      <DataTable
        rows={discrepancies}
        empty={t("All records agree.", "Tüm kayıtlar birbiriyle uyumlu.")}
        columns={[
          [
            w.type,
            ({ kind, record_id }) => (
              <>
                {kinds[kind]}
                <Below>{record_id}</Below>
              </>
            ),
          ],
          [w.details, ({ detail }) => <span className="prose">{detail}</span>],
        ]}
      />
    </>
  );
}

export function ReconciliationPage() {
  const check = useApi("GET /v1/system/reconciliation", {}, { steady: true });
  return (
    <Page
      title={t("Reconciliation", "Mutabakat")}
      about={t(
        "Compares periods, invoices, payments and the ledger with each other.",
        "Dönemleri, faturaları, ödemeleri ve muhasebe kayıtlarını birbiriyle karşılaştırır.",
      )}
      actions={
        <Button variant="default" loading={check.isFetching} onClick={() => void check.refetch()}>
          {t("Check again", "Yeniden kontrol et")}
        </Button>
      }
    >
      <Panel>
        <Loaded query={check}>{(found) => <Result of={found} />}</Loaded>
      </Panel>
    </Page>
  );
}
