import { Refusal } from "@/api/client";
import type { Schemas } from "@/api/routes";
import { decimal, requiredWide, text } from "@/forms/fields";
import { rows } from "@/forms/rows";
import { t } from "@/i18n/language";
import { w } from "@/i18n/words";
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

export const feesField = rows<Fee>([
  text("description", w.description, requiredWide),
  price("unit_price", w.unitPrice),
  decimal("quantity", w.quantity),
])("items", t("Fees per period, before VAT", "Dönemlik ücretler, KDV hariç"), {
  hint: t("A fee without a price is left out.", "Fiyatı boş bırakılan ücret eklenmez."),
});

function isPriced(fee: Fee): fee is Schemas["ItemInput"] {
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
