import { FILE_REMARKS, withoutParameters } from "./fileRemarks";
import { type Language, language } from "./language";
import { IN_TURKISH } from "./problemCodes";

/** What the API says of a field, and the same in Turkish. */
const BY_SHAPE: [RegExp, string][] = [
  [/^(is required|must not be (null|blank|empty)).*/, "Bu alan zorunludur"],
  [/^must be less than or equal to (\S+)$/, "En çok $1 olabilir"],
  [/^must be greater than or equal to (\S+)$/, "En az $1 olmalıdır"],
  [/^must be greater than (\S+)$/, "$1 değerinden büyük olmalıdır"],
  [/^size must be between 0 and (\d+)$/, "Uzunluğu en çok $1 olabilir"],
  [/^size must be between (\d+) and (\d+)$/, "Uzunluğu $1 ile $2 arasında olmalıdır"],
  [/^must be a well-formed email address$/, "Geçerli bir e-posta adresi olmalıdır"],
  [/^must not be after today.*/, "Bugünden sonra olamaz"],
  [/^must not be before today.*/, "Bugünden önce olamaz"],
  [/^must be after today.*/, "Bugünden sonra olmalıdır"],
  [/^must be (from today|today or within).*/, "Bugün veya sonrası olmalıdır"],
  [/^must not be before the sandbox's date.*/, "Saat yalnızca ileri alınabilir"],
  [/^must not be before valid_from$/, "Başlangıçtan önce olamaz"],
  [/^must not be more than the \D*([\d.]+ [A-Z]{3}).*/, "En çok $1 olabilir"],
  [/^has more decimals than (\w+) allows \((\d)\)$/, "$1 için en çok $2 ondalık basamak yazılabilir"],
  [/^must come to less than.*|^is out of range$|^numeric value out of bounds.*/, "İzin verilen aralığın dışında"],
  [/^must be a VKN of.*/, "10 haneli VKN veya 11 haneli TCKN olmalıdır"],
  [/^is no (VKN|TCKN):.*/, "Geçerli bir $1 değil"],
  [/^must be a UUID$/, "Geçerli bir kimlik (UUID) olmalıdır"],
  [/^must match .*/, "Beklenen biçimde değil"],
  [/^must be an IBAN.*/, "Geçerli bir IBAN olmalıdır"],
  [/^must be an http or https URL.*|^is not a valid URL$/, "Geçerli bir http veya https adresi olmalıdır"],
  [/^must be a PDF, or.*/, "PDF ya da PNG, JPEG, WebP veya HEIC resmi olmalıdır"],
  [/^must be a PNG or JPEG.*/, "PNG veya JPEG resmi olmalıdır"],
  [/^holds a full card number.*/, "Kart numarasının tamamı yazılamaz"],
  [/^is not the code of any coupon$/, "Böyle bir kupon yok"],
  [/^must be a card when.*/, "Kartla tahsilat için bir kart seçilmelidir"],
  [/^must be a saved card.*/, "Kullanılabilir bir kayıtlı kart olmalıdır"],
  [/^is a plan in another currency.*/, "Bu plan başka bir para biriminde"],
  [/^is not offered in the customer's country.*/, "Müşterinin ülkesinde sunulmuyor"],
  [/^must be given, or else amount_off.*/, "Yüzde veya tutardan yalnızca biri girilmelidir"],
  [/^is no working template: (.*)/s, "Şablon çalışmıyor: $1"],
  [/^must not be 0$/, "0 olamaz"],
  ...FILE_REMARKS,
];

export function refusalText(code: string, detail: string, lang: Language = language): string {
  return (lang === "tr" ? IN_TURKISH[code] : undefined) ?? detail;
}

function inTurkish(message: string): string | undefined {
  // An import's report has what is wrong with the whole file as a sentence.
  const bare = message.replace(/^The file (.*)\.$/s, "$1");
  const known = BY_SHAPE.find(([shape]) => shape.test(bare));
  return known && bare.replace(...known);
}

export function fieldText(message: string, lang: Language = language): string {
  const translated = lang === "tr" ? inTurkish(message) : undefined;
  return translated ?? withoutParameters(message.charAt(0).toUpperCase() + message.slice(1));
}

/** The code of a refusal that is about one field says what is wrong, where its English message has no Turkish shape. */
export function fieldRefusal(code: string, message: string, lang: Language = language): string {
  return inTurkish(message) || code === "invalid_request" ? message : refusalText(code, message, lang);
}
