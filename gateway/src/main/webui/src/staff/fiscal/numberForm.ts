/** GİB's form of an e-Fatura's or e-Arşiv's number. The API drops spaces and makes capitals. */
export function isFiscalNumber(typed: string): boolean {
  return /^[a-zıİ\d]{3}20\d{11}$/i.test(typed.replace(/\s/g, ""));
}
