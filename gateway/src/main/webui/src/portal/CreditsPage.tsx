import { Box } from "@mantine/core";
import { useNavigate } from "react-router";
import { useApi } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { Allowances, CreditMovements } from "@/billing/Allowances";
import { Preview } from "@/billing/Preview";
import { Action } from "@/forms/Action";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { counted, w } from "@/i18n/words";
import { Facts } from "@/ui/Facts";
import { Loaded } from "@/ui/Loaded";
import { Page, Panel, Tiles } from "@/ui/Page";
import { myId, useCreditPacks } from "./customer";
import { Price } from "./Price";

function Pack({ pack }: { pack: Schemas["CreditPack"] }) {
  const navigate = useNavigate();
  const order = { path: { id: myId() }, body: { credit_pack_id: pack.id } };
  const total = useApi("POST /v1/customers/{id}/credit-purchases/preview", order, { steady: true }).data?.total;
  return (
    <Panel title={pack.name}>
      <Price
        total={total}
        listed={pack.price}
        currency={pack.currency}
        about={[counted(pack.credits, "credit", "credits", "kredi")]}
      />
      <Box>
        <Action
          route="POST /v1/customers/{id}/credit-purchases"
          path={order.path}
          fixed={order.body}
          label={t("Buy", "Satın al")}
          title={pack.name}
          primary
          about={t(
            "You get an invoice now, and the credits when it is paid.",
            "Faturanız şimdi kesilir; ödenince krediler hesabınıza eklenir.",
          )}
          preview={() => (
            <Preview route="POST /v1/customers/{id}/credit-purchases/preview" {...order}>
              {({ subtotal, tax, total: due, currency }) => (
                <Facts
                  sums
                  of={[
                    [w.subtotal, money(subtotal, currency)],
                    [w.tax, money(tax, currency)],
                    [w.total, money(due, currency), true],
                  ]}
                />
              )}
            </Preview>
          )}
          done={({ invoice_id }) => void navigate(`/portal/invoices/${invoice_id}`)}
        />
      </Box>
    </Panel>
  );
}

export function CreditsPage() {
  return (
    <Page
      title={w.credits}
      about={t(
        "Credits are used when your quota runs out, and do not expire.",
        "Krediler kotanız bitince kullanılır ve süresi dolmaz.",
      )}
    >
      <Panel title={t("What you have", "Mevcut haklarınız")}>
        <Loaded query={useApi("GET /v1/customers/{id}/entitlements", { path: { id: myId() } })}>
          {(found) => <Allowances of={found} />}
        </Loaded>
      </Panel>
      <Loaded query={useCreditPacks()}>
        {(packs) => (
          <Tiles size="medium">
            {packs
              .toSorted((a, b) => a.credits - b.credits)
              .map((pack) => (
                <Pack key={pack.id} pack={pack} />
              ))}
          </Tiles>
        )}
      </Loaded>
      <Panel title={w.history}>
        <CreditMovements customerId={myId()} />
      </Panel>
    </Page>
  );
}
