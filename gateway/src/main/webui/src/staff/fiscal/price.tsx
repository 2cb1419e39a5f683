import { useDebouncedValue } from "@mantine/hooks";
import { useApi } from "@/api/queries";
import type { ControlProps } from "@/forms/field";
import { DecimalInput, kind } from "@/forms/fields";
import { t } from "@/i18n/language";
import { writeDecimal } from "@/i18n/numbers";

function PriceInput(props: ControlProps) {
  const typed = typeof props.value === "string" && /^\d{1,12}(\.\d\d?)?$/.test(props.value) ? props.value : "";
  const [price] = useDebouncedValue(typed, 300);
  const check = useApi("GET /v1/compliance/price-check", { query: { price } }, { enabled: price !== "", steady: true });
  const { lower, higher } = (price === typed && check.data) || {};
  const nearest = lower && higher && [lower, higher].map((amount) => writeDecimal(amount)).join(" / ");
  const warning =
    nearest &&
    t(
      `If this price includes VAT, Paraşüt cannot reach it. The nearest are ${nearest}.`,
      `Bu fiyata KDV dahilse Paraşüt bu tutarı kesemez. En yakın tutarlar: ${nearest}.`,
    );
  return <DecimalInput {...props} description={warning || props.description} />;
}

/** A price that warns, as it is typed, when no fiscal document could be made of it. */
export const price = kind<string>((props) => <PriceInput {...props} />);
