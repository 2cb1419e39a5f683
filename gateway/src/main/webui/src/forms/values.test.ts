import { expect, test } from "vitest";
import { fieldRefusal, fieldText, refusalText } from "@/i18n/refusals";
import { type Field, Unreadable } from "./field";
import { changed, check, entered, place } from "./values";

const field = (name: string, more: Partial<Field> = {}): Field => ({ name, label: name, control: () => null, ...more });
const fields = [
  field("name", { required: true }),
  field("notes"),
  field("number"),
  field("items", { rowFields: () => [field("unit_price", { required: true })] }),
];

test("what is missing or unreadable is found, in rows too", () => {
  const values = { name: " ", items: [{ unit_price: "1" }, {}, { unit_price: new Unreadable("no number") }] };
  expect(check(fields, values)).toEqual({
    name: "This is required",
    "items[1].unit_price": "This is required",
    "items[2].unit_price": "no number",
  });
});

test("a request holds only the fields that are shown", () => {
  expect(entered(fields, { name: "Işık", notes: "", hidden: "x" })).toEqual({ name: "Işık" });
});

test("a patch holds only what changed, and null for what was cleared", () => {
  const before = { name: "Işık", notes: "old", number: null, items: [{ unit_price: "1" }] };
  expect(changed(fields, { ...before, notes: undefined, number: undefined }, before)).toEqual({ notes: null });
});

test("the API's errors go to their fields, and none is lost", () => {
  const refused = ["items[0].unit_price", "items[0].quantity", "fiscal_document.number", "plan_id"].map((name) => ({
    field: name,
    message: "is wrong",
  }));
  expect(place(refused, fields, { items: [{}] })).toEqual({
    errors: { "items[0].unit_price": "Is wrong", items: "Is wrong", number: "Is wrong" },
    others: ["plan_id: Is wrong"],
  });
});

test("refusals are put into Turkish where their words are known", () => {
  expect(fieldText("must be less than or equal to 28", "tr")).toBe("En çok 28 olabilir");
  expect(fieldText('"x" is not an amount', "tr")).toBe('"x" bir tutar değil');
  expect(fieldText("1.250 could be 1.25 or 1250: settle it with the parameter decimal=comma", "en")).toMatch(
    /settle it with the options under/,
  );
  expect(fieldText("The file has no rows below its header.", "tr")).toBe("Başlığın altında satır yok");
  expect(refusalText("same_plan", "English", "tr")).toBe("Abonelik zaten bu plan ve dönemde.");
  expect(fieldRefusal("coupon_expired", "expired on 2027-01-01", "tr")).toBe("Kuponun süresi dolmuş.");
  expect(fieldRefusal("coupon_expired", "expired on 2027-01-01", "en")).toBe("expired on 2027-01-01");
  expect(refusalText("new_code", "English", "tr")).toBe("English");
});
