import type { Schemas } from "@/api/routes";
import { decimal, required, requiredWide, text } from "@/forms/fields";
import { rows } from "@/forms/rows";
import { t } from "@/i18n/language";
import { w } from "@/i18n/words";
import { price } from "../fiscal/price";

export const linesField = rows<Schemas["LineInput"]>(
  [
    text("description", w.description, requiredWide),
    decimal("quantity", w.quantity),
    price("unit_price", w.unitPrice, required),
    decimal("discount_percent", t("Discount (%)", "İndirim (%)")),
    decimal("tax_rate", t("VAT (%)", "KDV (%)")),
  ],
  { quantity: "1" },
)("lines", t("Lines", "Satırlar"), {
  required: true,
  hint: t("Without a VAT rate, the tax rules decide.", "KDV oranı boşsa vergi kuralları belirler."),
});

/** One row whose required fields are still to be filled in. */
export const firstLine = [{ quantity: "1" } as Schemas["LineInput"]];

export const notesForCustomer = t("Notes for the customer", "Müşteriye not");
