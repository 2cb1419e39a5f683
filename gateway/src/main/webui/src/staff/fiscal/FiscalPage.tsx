import { useApi } from "@/api/queries";
import type { Query, Schemas } from "@/api/routes";
import { numberColumn, totalColumn } from "@/billing/documents";
import { Notice } from "@/billing/Notices";
import { Action } from "@/forms/Action";
import { requiredWide, text } from "@/forms/fields";
import { date, moment } from "@/i18n/dates";
import { t } from "@/i18n/language";
import { number } from "@/i18n/numbers";
import { look, type Looks } from "@/i18n/statuses";
import { counted, days, joined, w } from "@/i18n/words";
import { Below, Note, Status } from "@/ui/Facts";
import { ChoiceFilter, Filters, UrlTabs, useFilters } from "@/ui/filters";
import { List } from "@/ui/List";
import { Page, Panel, Part } from "@/ui/Page";
import { LinkButton } from "@/ui/Trigger";
import { customerColumn } from "../links";
import { RecordFiscalDocument } from "./documents";

export function ViolationBanner() {
  const overdue = useApi("GET /v1/compliance/summary", {}).data?.overdue ?? 0;
  const invoices = counted(overdue, "invoice was", "invoices were", "fatura");
  return (
    overdue > 0 && (
      <Notice color="red" action={<LinkButton to="/fiscal" label={t("See them", "Listeyi gör")} danger />}>
        <b>{t("7-day rule:", "7 gün kuralı:")}</b>{" "}
        {t(
          `${invoices} paid more than 7 days ago, with no fiscal document yet.`,
          `Ödemesi 7 günden önce alınan ${invoices} için resmî fatura kesilmedi.`,
        )}
      </Notice>
    )
  );
}

function Violations({ query, about }: { query: Query<"GET /v1/compliance/overdue-invoices">; about: string }) {
  const fromIssue = query?.counted_from === "issue";
  return (
    <Part>
      <Note>{about}</Note>
      <List
        route="GET /v1/compliance/overdue-invoices"
        query={query}
        empty={t("No invoice is on this list.", "Bu listede fatura yok.")}
        to={(row) => `/invoices/${row.invoice_id}`}
        columns={[
          numberColumn,
          [
            w.customer,
            (row) => (
              <>
                {row.customer_name}
                <Below>{joined([row.site_name, row.account_no])}</Below>
              </>
            ),
          ],
          fromIssue
            ? [w.date, (row) => date(row.issue_date)]
            : [t("Paid on", "Ödeme tarihi"), (row) => row.paid_on && date(row.paid_on)],
          [
            t("Since then", "Geçen süre"),
            (row) => days((fromIssue ? row.days_since_issue : row.days_since_payment) ?? 0),
          ],
          [t("Last day", "Son gün"), (row) => date(row.deadline)],
          totalColumn,
        ]}
        actions={(row) => (
          <RecordFiscalDocument id={row.invoice_id} about={joined([row.number, row.customer_name])} primary />
        )}
      />
    </Part>
  );
}

const requestStatuses: Looks<"FiscalRequestStatus"> = {
  failed: look("bad", t("Failed", "Başarısız")),
  pending: look("info", t("Under way", "Sürüyor")),
  awaiting_payment: look("plain", t("Awaiting payment", "Ödeme bekleniyor")),
  done: look("good", t("Done", "Tamamlandı")),
  cancelled: look("dark", t("Given up", "Vazgeçildi")),
};

function differences({ total_difference: total, vat_difference: vat }: Schemas["FiscalRequest"]) {
  return joined([
    total && t(`Invoice less document: ${number(total)}`, `Fatura ile belge farkı: ${number(total)}`),
    vat && t(`VAT difference: ${number(vat)}`, `KDV farkı: ${number(vat)}`),
  ]);
}

function ProviderRequests() {
  const status = useFilters().oneOf("status", requestStatuses, "failed");
  return (
    <Part>
      <Filters>
        <ChoiceFilter name="status" label={w.status} choices={requestStatuses} usual="failed" />
      </Filters>
      <List
        route="GET /v1/fiscal-requests"
        query={{ status }}
        empty={t("No requests here.", "Burada istek yok.")}
        to={({ id }) => `/invoices/${id}`}
        columns={[
          [w.invoice, (request) => request.invoice_number],
          customerColumn,
          [w.created, (request) => moment(request.created_at)],
          [
            w.status,
            (request) => (
              <>
                <Status is={requestStatuses[request.status]} />
                <Below>{request.reason}</Below>
                <Below>{differences(request)}</Below>
              </>
            ),
          ],
        ]}
        actions={({ id, status: state }) =>
          state === "failed" && (
            <>
              <Action
                route="POST /v1/fiscal-requests/{id}/retry"
                path={{ id }}
                label={t("Try again", "Yeniden dene")}
                primary
                about={t(
                  "It goes on where it stopped, and makes nothing twice.",
                  "Kaldığı yerden devam eder; hiçbir belge iki kez kesilmez.",
                )}
              />
              <Action
                route="POST /v1/fiscal-requests/{id}/cancel"
                path={{ id }}
                label={t("Give up", "İsteği kapat")}
                danger
                about={t("What Paraşüt has made stays there.", "Paraşüt'te oluşan kayıtlar orada kalır.")}
                fields={[text("reason", w.reason, requiredWide)]}
              />
            </>
          )
        }
      />
    </Part>
  );
}

export function FiscalPage() {
  const summary = useApi("GET /v1/compliance/summary", {}).data;
  const tab = (label: string, count?: number) => (count ? `${label} (${number(count)})` : label);
  return (
    <Page
      title={t("Fiscal documents", "Resmî faturalar")}
      about={t(
        "Invoices that still need their e-Fatura or e-Arşiv.",
        "e-Fatura veya e-Arşiv belgesi henüz kesilmemiş faturalar.",
      )}
    >
      <Panel>
        <UrlTabs
          tabs={[
            [
              "overdue",
              tab(t("Over 7 days", "7 günü geçenler"), summary?.overdue),
              <Violations
                query={{}}
                about={t(
                  "Paid more than 7 days ago, oldest first.",
                  "Ödemesinin üzerinden 7 günden fazla geçenler, eskiden yeniye.",
                )}
              />,
            ],
            [
              "soon",
              tab(t("Due soon", "Süresi yaklaşanlar"), summary?.due_soon),
              <Violations
                query={{ due_soon: true }}
                about={t(
                  "Their 7 days after payment are nearly over.",
                  "Ödemeden sonraki 7 günü dolmak üzere olanlar.",
                )}
              />,
            ],
            [
              "issue",
              tab(t("Counted from issue", "Fatura tarihine göre"), summary?.overdue_from_issue),
              <Violations
                query={{ counted_from: "issue" }}
                about={t(
                  "The law counts its 7 days from the service, paid or not.",
                  "Kanun 7 günü, ödensin ya da ödenmesin, hizmet tarihinden sayar.",
                )}
              />,
            ],
            [
              "all",
              t("Also without VAT", "KDV'sizler dahil"),
              <Violations
                query={{ all: true }}
                about={t(
                  "With the paid invoices that asked for no document.",
                  "Resmî fatura istenmemiş, ödenmiş faturalarla birlikte.",
                )}
              />,
            ],
            ["provider", tab("Paraşüt", summary?.failed_requests), <ProviderRequests />],
          ]}
        />
      </Panel>
    </Page>
  );
}
