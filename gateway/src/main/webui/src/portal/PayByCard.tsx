import { Group } from "@mantine/core";
import { IconCreditCard } from "@tabler/icons-react";
import { useEffect } from "react";
import { refreshAfterChange, useAll, useApi } from "@/api/queries";
import type { Schemas } from "@/api/routes";
import { ChargeOutcome } from "@/billing/ChargeOutcome";
import { Notice } from "@/billing/Notices";
import { methodField } from "@/billing/PaymentMethods";
import { Action } from "@/forms/Action";
import { flag, requiredWide } from "@/forms/fields";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { w } from "@/i18n/words";
import { Note } from "@/ui/Facts";
import { useFilters } from "@/ui/filters";
import { Waiting } from "@/ui/Loaded";
import { Panel } from "@/ui/Page";
import { myId } from "./customer";

type Props = { invoice: Schemas["Invoice"] };

export const onProvidersPage = t(
  "You enter your card on our payment provider's secure page. We never see its number.",
  "Kart bilgilerinizi ödeme kuruluşunun güvenli sayfasında girersiniz. Kart numaranızı biz görmeyiz.",
);

export function PayByCard({ invoice }: Props) {
  const cards =
    useAll("GET /v1/customers/{id}/payment-methods", { path: { id: myId() } }).data?.filter(
      ({ chargeable }) => chargeable,
    ) ?? [];
  const about = `${w.amount}: ${money(invoice.balance, invoice.currency)}`;
  return (
    <Panel title={t("By card", "Kartla")}>
      <Note>{onProvidersPage}</Note>
      <Group gap="xs">
        <Action
          route="POST /v1/checkouts"
          label={t("Pay by card", "Kartla öde")}
          icon={<IconCreditCard size={16} />}
          primary
          about={about}
          fixed={{ invoice_id: invoice.id, return_url: `${location.origin}/portal/invoices/${invoice.id}` }}
          fields={[
            flag("save_card", t("Save the card for my next invoices", "Kartımı sonraki faturalarım için kaydet")),
          ]}
          submitLabel={t("Go to the payment page", "Ödeme sayfasına git")}
          result={() => <Waiting />}
          done={({ url }) => url && location.assign(url)}
        />
        {cards.length > 0 && (
          <Action
            route="POST /v1/charges"
            label={t("Pay with a saved card", "Kayıtlı kartla öde")}
            about={about}
            fixed={{ invoice_id: invoice.id }}
            initial={{ payment_method_id: (cards.find(({ is_default }) => is_default) ?? cards[0])?.id }}
            fields={[methodField(myId(), ({ chargeable }) => chargeable, requiredWide)]}
            submitLabel={t("Pay", "Öde")}
            result={(charge) => <ChargeOutcome charge={charge} />}
          />
        )}
      </Group>
    </Panel>
  );
}

/** The address that the provider sends the browser back to is only a hint, so the checkout itself is read. */
export function CheckoutOutcome({ invoice }: Props) {
  const id = useFilters().text("checkout_id");
  const checkout = useApi(
    "GET /v1/checkouts/{id}",
    { path: { id: id ?? "" } },
    { enabled: !!id, watchWhile: ({ status }) => status === "open" || status === "in_review" },
  ).data;
  const status = checkout?.invoice_id === invoice.id ? checkout.status : undefined;
  useEffect(() => {
    if (status === "paid") refreshAfterChange();
  }, [status]);
  if (!status) return null;
  if (status === "paid")
    return (
      <Notice color="green">{t("Thank you. Your payment has been received.", "Teşekkürler. Ödemeniz alındı.")}</Notice>
    );
  if (status === "open" || status === "in_review")
    return <Notice>{t("We are waiting for the payment's result.", "Ödemenin sonucu bekleniyor.")}</Notice>;
  return (
    <Notice color="red">
      {t("The payment did not go through. You can try again.", "Ödeme gerçekleşmedi. Yeniden deneyebilirsiniz.")}
    </Notice>
  );
}
