import { Alert, Text } from "@mantine/core";
import { useApi } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { amountColumn, dateColumn } from "@/billing/documents";
import { Action } from "@/forms/Action";
import { date } from "@/i18n/dates";
import { providers } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { look, type Looks } from "@/i18n/statuses";
import { w } from "@/i18n/words";
import { Below, Status } from "@/ui/Facts";
import { UrlTabs } from "@/ui/filters";
import { List } from "@/ui/List";
import { Loaded } from "@/ui/Loaded";
import { Page, Panel } from "@/ui/Page";
import { providerColumn, Transactions } from "./Transactions";

const statuses: Looks<"PayoutStatus"> = {
  expected: look("warn", t("Expected", "Bekleniyor")),
  received: look("good", t("In the bank", "Hesaba geçti")),
  failed: look("bad", t("Failed", "Başarısız")),
};

const payouts = (
  <List
    route="GET /v1/payouts"
    empty={t("No payout has been heard of yet.", "Henüz hakediş yok.")}
    to={(payout) => `/bank?tab=${payout.bank_line_id ? "all&status=payout" : "unmatched"}`}
    columns={[
      dateColumn,
      providerColumn,
      amountColumn,
      [
        w.status,
        (payout) => (
          <>
            <Status is={statuses[payout.status]} />
            <Below>{payout.received_on && date(payout.received_on)}</Below>
          </>
        ),
      ],
    ]}
  />
);

function Reading({ reading }: { reading: Schemas["ProviderReading"] }) {
  const name = providers[reading.provider];
  if (reading.failure) {
    return (
      <Alert color="red" title={t(`The reports of ${name} cannot be read`, `${name} raporları okunamıyor`)}>
        {reading.failure}
      </Alert>
    );
  }
  const day = reading.read_through && date(reading.read_through);
  return (
    <Text size="sm" role="status">
      {name}:{" "}
      {reading.under_way || !day
        ? t("being read…", "okunuyor…")
        : t(`read through ${day}`, `${day} gününe kadar okundu`)}
    </Text>
  );
}

function Readings() {
  const readings = useApi(
    "GET /v1/provider-readings",
    {},
    { watchWhile: ({ data }) => data.some((one) => one.under_way) },
  );
  return (
    <Loaded query={readings}>
      {({ data }) => (
        <>
          {data.length === 0 && (
            <Alert role="status">
              {t(
                "No provider's reports are read. An admin sets the first day to read under Providers.",
                "Hiçbir sağlayıcının raporu okunmuyor. Yönetici, okunacak ilk günü Sağlayıcılar sayfasından belirler.",
              )}
            </Alert>
          )}
          {data.map((reading) => (
            <Reading key={reading.provider} reading={reading} />
          ))}
          <Panel key={data.map((reading) => reading.read_at).join()}>
            <UrlTabs
              tabs={[
                ["payouts", t("Payouts", "Hakedişler"), payouts],
                ["differences", t("Differences", "Farklar"), <Transactions differs />],
                ["all", t("All transactions", "Bütün işlemler"), <Transactions />],
              ]}
            />
          </Panel>
        </>
      )}
    </Loaded>
  );
}

export function PayoutsPage() {
  return (
    <Page
      title={t("Card payouts", "Kart hakedişleri")}
      about={t(
        "What card providers pay into your bank, and where their records differ from your books. A payout is booked when a bank statement shows it.",
        "Kart sağlayıcılarının bankanıza yatırdığı tutarlar ve kayıtlarının defterinizden ayrıldığı yerler. Hakediş, banka ekstresinde görülünce deftere işlenir.",
      )}
      actions={
        <Action
          route="POST /v1/provider-readings"
          label={t("Read now", "Şimdi oku")}
          about={t("The reports are read once a day anyway.", "Raporlar zaten günde bir kez okunur.")}
        />
      }
    >
      <Readings />
    </Page>
  );
}
