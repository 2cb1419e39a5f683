import { Alert, Group } from "@mantine/core";
import { api } from "@/api/client";
import { useAll } from "@/api/queries";
import type { Body, Schemas } from "@/api/routes";
import { Action, FormAction } from "@/forms/Action";
import { day, decimal, flag, integer, required, secret } from "@/forms/fields";
import { currency } from "@/forms/pickers";
import { type Pair, rows, toMap, toPairs } from "@/forms/rows";
import { date, moment } from "@/i18n/dates";
import { providers } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { money, number, percent } from "@/i18n/numbers";
import { activeOrNot, look } from "@/i18n/statuses";
import { joined, w } from "@/i18n/words";
import { Copyable } from "@/ui/Copyable";
import { Facts, Status } from "@/ui/Facts";
import { Loaded } from "@/ui/Loaded";
import { Page, Panel, Tiles } from "@/ui/Page";
import { Compact } from "@/ui/Trigger";

type Props = { provider: Schemas["Provider"] };
type Settings = Body<"PATCH /v1/providers/{name}">;

export const credentials = t("Credentials", "Erişim bilgileri");
export const keptSecret = t(
  "They are stored encrypted, and never shown again.",
  "Şifrelenerek saklanır ve bir daha gösterilmez.",
);
const pace = t("Requests a minute", "Dakikadaki istek");
const testMode = t("Test mode", "Test modu");
const readFrom = t("Read its reports from", "Raporların okunacağı ilk gün");
const instalments = t("Most instalments", "En çok taksit");
const accountChange = flag(
  "confirm_account_change",
  t("I am changing the account or the mode", "Hesabı veya modu bilerek değiştiriyorum"),
  {
    hint: t(
      "Saved cards and past payments stay with the old one, and can no longer be charged or refunded.",
      "Kayıtlı kartlar ve geçmiş ödemeler eski hesapta kalır; bunlardan tahsilat ve iade yapılamaz.",
    ),
    wide: true,
  },
);

function Edit({ provider }: Props) {
  const save = (body: Settings) => api("PATCH /v1/providers/{name}", { path: { name: provider.name }, body });
  const shared = { route: "PATCH /v1/providers/{name}", title: providers[provider.name], submitLabel: w.save } as const;
  return (
    <Compact>
      {provider.credential_names.length > 0 && (
        <FormAction<Settings & Record<string, unknown>>
          {...shared}
          label={credentials}
          about={joined([t("They are tried at the provider first.", "Önce sağlayıcıda denenir."), keptSecret], " ")}
          initial={{ test_mode: provider.test_mode }}
          fields={[
            ...provider.credential_names.map((name) =>
              secret(name, name, { required: true, wide: true, autoComplete: "new-password" }),
            ),
            flag("test_mode", testMode),
            provider.has_credentials && accountChange,
          ]}
          submit={({ test_mode = false, confirm_account_change, ...entered }) =>
            save({ test_mode, confirm_account_change, credentials: entered as Record<string, string> })
          }
        />
      )}
      <FormAction<Omit<Settings, "fixed_fees"> & { fixed_fees?: Pair<string>[] }>
        {...shared}
        label={w.edit}
        patch
        initial={{ ...provider, fixed_fees: toPairs(provider.fixed_fees) }}
        fields={(values) => [
          flag("active", w.active),
          flag("is_default", w.default),
          flag("test_mode", testMode),
          decimal("fee_percent", t("Fee (%)", "Komisyon (%)"), required),
          integer("requests_per_minute", pace),
          provider.features.includes("instalments") && integer("most_instalments", instalments, required),
          day("reconcile_from", readFrom, {
            hint: t(
              "Books its real fees, its payouts and refunds made in its panel, daily.",
              "Gerçek komisyonlar, hakedişler ve panelden yapılan iadeler her gün deftere işlenir.",
            ),
          }),
          rows<Pair<string>>([currency("key", w.currency, required), decimal("value", w.amount, required)])(
            "fixed_fees",
            t("Fixed fee on each payment", "İşlem başına sabit ücret"),
          ),
          provider.has_credentials && values.test_mode !== provider.test_mode && accountChange,
        ]}
        submit={(changes) => save({ ...changes, fixed_fees: toMap(changes.fixed_fees) })}
      />
    </Compact>
  );
}

function Halt({ halt }: { halt: Schemas["ProviderHalt"] }) {
  return (
    <Alert
      color="red"
      title={t("It refuses charges, and they are waiting", "Tahsilatları reddediyor; tahsilatlar bekletiliyor")}
    >
      <Facts
        of={[
          [w.reason, joined([halt.message, halt.code])],
          [t("Since", "Başlangıç"), moment(halt.since)],
          [t("Next try", "Sonraki deneme"), moment(halt.next_try_at)],
        ]}
      />
      <Group mt="sm">
        <Action
          route="POST /v1/providers/{name}/resume"
          path={{ name: halt.provider }}
          label={t("Try now", "Şimdi dene")}
          about={t(
            "The fault lies with your keys, your account or the request. No card is blocked for it, and no customer is chased.",
            "Sorun erişim bilgilerinizde, hesabınızda veya istekte. Bu yüzden hiçbir kart engellenmez, hiçbir müşteriye hatırlatma gitmez.",
          )}
        />
      </Group>
    </Alert>
  );
}

function Provider({ provider }: Props) {
  const fixed = toPairs(provider.fixed_fees).map(({ key, value }) => money(value, key));
  return (
    <Panel title={providers[provider.name]} actions={<Edit provider={provider} />}>
      <Group gap={4}>
        <Status is={activeOrNot(provider.active)} />
        {provider.is_default && <Status is={look("info", w.default)} />}
        {provider.test_mode && <Status is={look("warn", testMode)} />}
      </Group>
      {provider.halt && <Halt halt={provider.halt} />}
      <Facts
        of={[
          [
            credentials,
            provider.credential_names.length > 0 &&
              (provider.has_credentials ? t("Entered", "Girildi") : t("Not entered", "Girilmedi")),
          ],
          [t("Account", "Hesap"), provider.account],
          [instalments, provider.most_instalments > 1 && number(provider.most_instalments)],
          [t("Estimated fee", "Tahmini komisyon"), joined([percent(provider.fee_percent), ...fixed], " + ")],
          [readFrom, provider.reconcile_from && date(provider.reconcile_from)],
          [pace, provider.requests_per_minute > 0 && number(provider.requests_per_minute)],
          [t("Callback address", "Bildirim adresi"), <Copyable value={provider.callback_url} />],
        ]}
      />
    </Panel>
  );
}

export function ProvidersPage() {
  return (
    <Page
      title={t("Providers", "Sağlayıcılar")}
      about={t(
        "Who takes card payments for you. Enter the credentials first, then make it active.",
        "Kart ödemelerini sizin adınıza alan kuruluşlar. Önce erişim bilgilerini girin, sonra etkinleştirin.",
      )}
    >
      <Loaded query={useAll("GET /v1/providers", {})}>
        {(all) => (
          <Tiles>
            {all.map((provider) => (
              <Provider key={provider.name} provider={provider} />
            ))}
          </Tiles>
        )}
      </Loaded>
    </Page>
  );
}
