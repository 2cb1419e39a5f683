import { Text } from "@mantine/core";
import { t } from "@/i18n/language";
import { money } from "@/i18n/numbers";
import { joined } from "@/i18n/words";
import { Note } from "@/ui/Facts";

interface Props {
  /** With tax, from a preview. Without it the list price is shown, and is called that. */
  total: string | undefined;
  listed: string;
  currency: string;
  about: (string | null)[];
}

export function Price({ total, listed, currency, about }: Props) {
  const kind = total ? t("With VAT", "KDV dahil") : t("List price", "Liste fiyatı");
  return (
    <div>
      <Text fz={26} fw={700}>
        {money(total ?? listed, currency)}
      </Text>
      <Note>{joined([kind, ...about])}</Note>
    </div>
  );
}
