import { Text } from "@mantine/core";
import { api } from "@/api/client";
import type { Query, Schemas } from "@/api/routes";
import { amountColumn, dateColumn } from "@/billing/documents";
import { Action, FormAction } from "@/forms/Action";
import { choice, required, text } from "@/forms/fields";
import { date } from "@/i18n/dates";
import { providers } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { look, type Looks } from "@/i18n/statuses";
import { joined, w } from "@/i18n/words";
import { Below, type Fact, Facts, Status, To } from "@/ui/Facts";
import { List } from "@/ui/List";
import { MoreMenu } from "@/ui/Trigger";
import { MatchByHand } from "./MatchByHand";
import { doubtsOf, groundsOf } from "./reasons";
import { Split } from "./Split";

type Line = Schemas["BankLine"];

export const lineStatuses: Looks<"BankLineStatus"> = {
  suggested: look("warn", t("Suggested", "Önerildi")),
  unmatched: look("bad", t("Unmatched", "Eşleşmedi")),
  recorded: look("good", t("Recorded", "Kaydedildi")),
  linked: look("good", t("Was recorded already", "Zaten kayıtlıydı")),
  payout: look("good", t("Card payout", "Kart hakedişi")),
  ignored: look("plain", t("Ignored", "Yok sayıldı")),
  outgoing: look("plain", t("Money out", "Giden para")),
  reversal: look("info", t("Taken back by the bank", "Banka geri aldı")),
};

function transferFacts(line: Line): Fact[] {
  return [
    [w.date, date(line.date)],
    [w.description, line.text],
    [t("Payer", "Gönderen"), joined([line.payer_name, line.payer_iban])],
    [w.amount, money(line.amount, line.currency), true],
  ];
}

function Confirm({ line, match }: { line: Line; match: Schemas["BankMatch"] }) {
  const outcome =
    match.payment_ids.length > 0
      ? t("No new payment: it is linked to the one that is recorded", "Yeni ödeme açılmaz: kayıtlı ödemeye bağlanır")
      : t(
          "A payment is recorded. What is left over goes to the balance",
          "Ödeme kaydedilir. Artan tutar bakiyeye geçer",
        );
  return (
    <Action
      route="POST /v1/bank-lines/{id}/confirm"
      path={{ id: line.id }}
      label={t("Confirm", "Onayla")}
      primary
      about={
        <Facts
          of={[
            ...transferFacts(line),
            [w.customer, match.customer_name],
            ...match.invoices.map((part): Fact => [part.number, money(part.amount, line.currency)]),
            [w.reason, groundsOf(match)],
            [t("Against it", "Kuşku"), doubtsOf(match)],
            [t("Outcome", "Sonuç"), outcome],
          ]}
        />
      }
    />
  );
}

const undoings = {
  recorded: t(
    "Its payments are reversed, and the payer's IBAN is forgotten",
    "Ödemeleri geri alınır ve gönderenin IBAN'ı unutulur",
  ),
  linked: t(
    "The recorded payment stays, and the payer's IBAN is forgotten",
    "Kayıtlı ödeme kalır, gönderenin IBAN'ı unutulur",
  ),
  payout: t("The payout is taken out of the books", "Hakediş kaydı defterden çıkarılır"),
};

function Undo({ line, outcome }: { line: Line; outcome: string }) {
  return (
    <Action
      route="POST /v1/bank-lines/{id}/undo"
      path={{ id: line.id }}
      label={t("Undo the match", "Eşleşmeyi geri al")}
      danger
      about={
        <Facts
          of={[...transferFacts(line), [w.customer, line.match?.customer_name], [t("Outcome", "Sonuç"), outcome]]}
        />
      }
      fields={[text("reason", w.reason, { wide: true })]}
    />
  );
}

function Warning({ children }: { children: string }) {
  return (
    <Text component="span" display="block" size="xs" fw={600}>
      {children}
    </Text>
  );
}

function Matched({ line, match }: { line: Line; match: Schemas["BankMatch"] }) {
  const others = new Set([...match.invoices, ...match.balances].map((part) => part.customer_id ?? match.customer_id));
  others.delete(match.customer_id);
  return (
    <span className="prose">
      <To page={`/customers/${match.customer_id}?tab=invoices`}>{match.customer_name}</To>
      {others.size > 0 && t(` and ${others.size} more`, ` ve ${others.size} müşteri daha`)}
      <Below>{joined([match.invoices.map(({ number }) => number).join(", "), groundsOf(match)])}</Below>
      {line.status === "suggested" && <Warning>{doubtsOf(match)}</Warning>}
    </span>
  );
}

function takenBack({ taken_back_on }: Line): string {
  if (!taken_back_on) return "";
  const day = date(taken_back_on);
  return t(`An entry of ${day} seems to take it back`, `${day} tarihli bir hareket bunu geri almış görünüyor`);
}

function LineActions({ line }: { line: Line }) {
  const about = <Facts of={transferFacts(line)} />;
  const shared = { path: { id: line.id }, about };
  if (line.status === "outgoing" || line.status === "reversal") return null;
  if (line.status === "recorded" || line.status === "linked" || line.status === "payout")
    return <Undo line={line} outcome={undoings[line.status]} />;
  const again = (
    <Action {...shared} route="POST /v1/bank-lines/{id}/match" label={t("Match again", "Yeniden eşleştir")} />
  );
  if (line.status === "ignored") return again;
  return (
    <>
      {line.match && <Confirm line={line} match={line.match} />}
      <MatchByHand line={line} about={about} />
      <Action {...shared} route="POST /v1/bank-lines/{id}/ignore" label={t("Ignore", "Yok say")} />
      <MoreMenu>
        <Split line={line} about={about} />
        <FormAction<{ provider: Schemas["ProviderName"] }>
          route="POST /v1/payouts"
          label={t("It is a card payout", "Bu bir kart hakedişi")}
          about={about}
          fields={[choice("provider", w.provider, providers, required)]}
          submit={({ provider }, key) => api("POST /v1/payouts", { key, body: { provider, bank_line_id: line.id } })}
        />
        {again}
      </MoreMenu>
    </>
  );
}

export function Lines({ query }: { query: Query<"GET /v1/bank-lines"> }) {
  return (
    <List
      route="GET /v1/bank-lines"
      query={query}
      empty={t("No transfers here.", "Burada hareket yok.")}
      columns={[
        dateColumn,
        [
          w.description,
          (line) => (
            <span className="prose">
              {line.text}
              <Below>{line.payer_name}</Below>
              <Warning>{takenBack(line)}</Warning>
            </span>
          ),
        ],
        amountColumn,
        [t("Match", "Eşleşme"), (line) => line.match && <Matched line={line} match={line.match} />],
        !query?.status && [w.status, (line) => <Status is={lineStatuses[line.status]} />],
      ]}
      actions={(line) => <LineActions line={line} />}
    />
  );
}
