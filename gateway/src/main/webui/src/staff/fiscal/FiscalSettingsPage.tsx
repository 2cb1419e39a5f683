import { api } from "@/api/client";
import { useApi } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { Action, FormAction } from "@/forms/Action";
import { choice, day, flag, integer, required, secret, tags, text, wide } from "@/forms/fields";
import { date } from "@/i18n/dates";
import { t } from "@/i18n/language";
import { activeOrNot } from "@/i18n/statuses";
import { days, w, yesNo } from "@/i18n/words";
import { Facts, Status } from "@/ui/Facts";
import { Loaded } from "@/ui/Loaded";
import { Page, Panel, Tiles } from "@/ui/Page";
import { Compact } from "@/ui/Trigger";
import { credentials, keptSecret } from "../admin/ProvidersPage";

const occasions: Record<Schemas["FiscalOccasion"], string> = {
  payment: t("On payment", "Ödeme alınınca"),
  issue: t("On issue", "Fatura kesilince"),
};
const scenarios: Record<Schemas["FiscalScenario"], string> = {
  basic: t("Basic", "Temel"),
  commercial: t("Commercial", "Ticari"),
};

const words = {
  when: t("The document is made", "Belge ne zaman kesilir"),
  scenario: t("e-Fatura scenario", "e-Fatura senaryosu"),
  alerts: t("Mail the accountants about violations", "İhlaller muhasebecilere e-postayla bildirilir"),
  warning: t("Days of warning", "Kaç gün önce uyarılır"),
  recipients: t("More recipients", "Ek alıcılar"),
  series: t("Series", "Seri"),
  zeroVat: t("Reason for no VAT", "KDV'siz fatura açıklaması"),
  company: t("Company id", "Firma no"),
  account: t("Account for payments", "Tahsilat hesabı no"),
  since: t("For invoices from", "Şu tarihten itibaren"),
  product: t("Product code", "Ürün kodu"),
};

function Rules() {
  const settings = useApi("GET /v1/settings/fiscal", {});
  const edit = settings.data && (
    <Action
      route="PATCH /v1/settings/fiscal"
      label={w.edit}
      initial={settings.data}
      fields={[
        choice("issue_on", words.when, occasions, required),
        choice("scenario", words.scenario, scenarios, required),
        text("series", words.series, required),
        text("return_series", t("Series of returns", "İade serisi"), required),
        text("exemption_code", t("Exemption code", "İstisna kodu"), required),
        integer("warning_days", words.warning, required),
        text("zero_vat_reason", words.zeroVat, { ...required, ...wide }),
        flag(
          "unknown_buyer_is_consumer",
          t("A buyer without a tax number is a consumer", "Vergi numarası olmayan alıcı nihai tüketici sayılır"),
        ),
        flag("alerts", words.alerts),
        tags("recipients", words.recipients),
      ]}
    />
  );
  return (
    <Panel title={t("Rules", "Kurallar")} actions={<Compact>{edit}</Compact>}>
      <Loaded query={settings}>
        {(found) => (
          <Facts
            of={[
              [words.when, occasions[found.issue_on]],
              [words.scenario, scenarios[found.scenario]],
              [words.series, `${found.series}, ${found.return_series}`],
              [words.zeroVat, found.zero_vat_reason],
              [words.warning, days(found.warning_days)],
              [words.alerts, yesNo(found.alerts)],
              [words.recipients, found.recipients.join("\n")],
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

function ParasutActions({ account }: { account: Schemas["ParasutAccount"] }) {
  const unsaved = { autoComplete: "new-password" };
  return (
    <Compact>
      <FormAction<Schemas["ParasutCredentials"]>
        route="PATCH /v1/settings/parasut"
        label={credentials}
        about={keptSecret}
        submitLabel={w.save}
        fields={[
          text("client_id", "Client ID", required),
          secret("client_secret", "Client secret", { ...required, ...unsaved }),
          text("username", t("User name", "Kullanıcı adı")),
          secret("password", w.password, unsaved),
          secret("refresh_token", t("Or a refresh token", "Veya yenileme anahtarı"), { ...wide, ...unsaved }),
        ]}
        submit={(entered) => api("PATCH /v1/settings/parasut", { body: { credentials: entered } })}
      />
      <Action
        route="PATCH /v1/settings/parasut"
        label={w.edit}
        initial={account}
        fields={[
          flag("active", t("Paraşüt makes the documents", "Belgeleri Paraşüt keser")),
          integer("company_id", words.company),
          integer("account_id", words.account),
          integer("cash_account_id", t("Account for cash", "Nakit hesabı no")),
          integer("card_account_id", t("Account for cards", "Kart hesabı no")),
          integer("usd_account_id", t("Account for USD", "USD hesabı no")),
          integer("eur_account_id", t("Account for EUR", "EUR hesabı no")),
          integer("gbp_account_id", t("Account for GBP", "GBP hesabı no")),
          day("since", words.since),
          text("product_code", words.product, required),
          text("internet_sale_url", t("Your site, if you sell online", "İnternet satışı varsa site adresi"), wide),
          flag(
            "round_down",
            t(
              "Make a total that Paraşüt cannot reach one kuruş lower",
              "Paraşüt'ün kesemediği tutar bir kuruş eksik kesilsin",
            ),
          ),
        ]}
      />
    </Compact>
  );
}

export function FiscalSettingsPage() {
  const account = useApi("GET /v1/settings/parasut", {});
  return (
    <Page title={t("e-Fatura and e-Arşiv", "e-Fatura ve e-Arşiv")}>
      <Tiles>
        <Rules />
        <Panel title={t("Paraşüt", "Paraşüt")} actions={account.data && <ParasutActions account={account.data} />}>
          <Loaded query={account}>
            {(found) => (
              <Facts
                of={[
                  [w.status, <Status is={activeOrNot(found.active)} />],
                  [credentials, found.has_credentials ? t("Entered", "Girildi") : t("Not entered", "Girilmedi")],
                  [words.company, found.company_id],
                  [words.account, found.account_id],
                  [words.since, found.since && date(found.since)],
                  [words.product, found.product_code],
                ]}
              />
            )}
          </Loaded>
        </Panel>
      </Tiles>
    </Page>
  );
}
