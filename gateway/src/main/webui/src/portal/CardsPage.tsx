import { useApi } from "@/api/queries";
import { Notice } from "@/billing/Notices";
import { PaymentMethods } from "@/billing/PaymentMethods";
import { Action, creating } from "@/forms/Action";
import { t } from "@/i18n/language";
import { useFilters } from "@/ui/filters";
import { Waiting } from "@/ui/Loaded";
import { Page, Panel } from "@/ui/Page";
import { myId } from "./customer";
import { onProvidersPage } from "./PayByCard";

function SetupOutcome() {
  const id = useFilters().text("card_setup_id");
  const status = useApi("GET /v1/card-setups/{id}", { path: { id: id ?? "" } }, { enabled: !!id }).data?.status;
  if (!status) return null;
  return status === "saved" ? (
    <Notice color="green">{t("Your card is saved.", "Kartınız kaydedildi.")}</Notice>
  ) : (
    <Notice>{t("No new card has been saved yet.", "Henüz yeni bir kart kaydedilmedi.")}</Notice>
  );
}

export function CardsPage() {
  return (
    <Page
      title={t("Cards", "Kartlar")}
      about={t(
        "Add a card here, or save one when you pay an invoice. To stop a card from being charged, delete it.",
        "Kartınızı buradan ekleyebilir veya fatura öderken kaydedebilirsiniz. Bir karttan tahsilat yapılmasını istemiyorsanız kartı silin.",
      )}
      actions={
        <Action
          {...creating}
          route="POST /v1/card-setups"
          label={t("Add a card", "Kart ekle")}
          about={`${onProvidersPage} ${t(
            "It becomes your default, and invoices that wait for a card are charged to it.",
            "Bu kart varsayılan kartınız olur; kart bekleyen faturalarınız bu karttan tahsil edilir.",
          )}`}
          fixed={{ return_url: `${location.origin}/portal/cards` }}
          submitLabel={t("Go to the card page", "Kart sayfasına git")}
          result={() => <Waiting />}
          done={({ url }) => location.assign(url)}
        />
      }
    >
      <SetupOutcome />
      <Panel>
        <PaymentMethods customerId={myId()} />
      </Panel>
    </Page>
  );
}
