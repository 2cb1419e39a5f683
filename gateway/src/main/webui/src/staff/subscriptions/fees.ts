import { Refusal } from "@/api/client";
import type { Schemas } from "@/api/routes";
import { CYCLE_MONTHS } from "@/billing/owing";
import { decimal, requiredWide, text } from "@/forms/fields";
import { rows } from "@/forms/rows";
import { cycles } from "@/i18n/labels";
import { t } from "@/i18n/language";
import { joined, w } from "@/i18n/words";
import { price } from "../fiscal/price";

export type Fee = Partial<Schemas["ItemInput"]>;

const base: Fee = { description: t("Base fee", "Temel ücret") };
const extras: [RegExp, Fee][] = [
  [/\bsms\b/i, { description: t("SMS fee", "SMS ücreti") }],
  [/\b(line|hat)\b/i, { description: t("Line fee", "Hat ücreti") }],
];

/** A subscription's items, and an empty row for each of the usual fees that it lacks. */
export function feesReady(items: Fee[] = [base]): Fee[] {
  const lacking = extras.filter(([name]) => !items.some((item) => name.test(item.description ?? "")));
  return [...items, ...lacking.map(([, fee]) => fee)];
}

const feeRows = rows<Fee>([
  text("description", w.description, requiredWide),
  price("unit_price", w.unitPrice),
  decimal("quantity", w.quantity),
]);

/** A price is for one whole period, so the label names the cycle. */
export function feesField(cycle: Schemas["Cycle"]) {
  const months = CYCLE_MONTHS[cycle];
  const longer =
    months > 1 &&
    t(
      `Enter the price of all ${months} months. A spreadsheet's prices are monthly.`,
      `${months} ayın toplam fiyatını girin. Excel'den aktarılan fiyatlar ise aylıktır.`,
    );
  return feeRows("items", `${t("Fees before VAT", "KDV hariç ücretler")} · ${cycles[cycle]}`, {
    hint: joined([longer, t("A fee without a price is left out.", "Fiyatı boş bırakılan ücret eklenmez.")], " "),
  });
}

export function isPriced(fee: Fee): fee is Schemas["ItemInput"] {
  return fee.description !== undefined && fee.unit_price !== undefined;
}

/** Sends the priced fees, and points an error at the row that the user sees. */
export async function sendingPriced<Result>(
  fees: Fee[] | undefined,
  send: (items?: Schemas["ItemInput"][]) => Promise<Result>,
): Promise<Result> {
  const items = fees?.filter(isPriced);
  const rowsSent = (fees ?? []).flatMap((fee, row) => (isPriced(fee) ? [row] : []));
  if (items?.length === 0) throw Refusal.at("items[0].unit_price", "is required");
  try {
    return await send(items);
  } catch (error) {
    for (const refused of error instanceof Refusal ? error.errors : []) {
      refused.field = refused.field.replace(/(?<=^items\[)\d+/, (sent) => String(rowsSent[parseInt(sent, 10)]));
    }
    throw error;
  }
}
