package dev.abone.payment.rules.statement.sheet;

import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.abone.sheets.Layout;
import dev.abone.values.text.TextFolding;
import java.util.Currency;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Currencies by their codes, signs, and Turkish and English names. */
final class CurrencyNames {
    private static final Map<String, String> NAMES = Layout.headings("""
            TRY: try, tl, trl, ytl, lira, turk lirasi, turkish lira
            EUR: eur, euro, euros, avro
            USD: usd, dolar, dolari, dollar, dollars, abd dolari, amerikan dolari, us dollar, us dolar
            GBP: gbp, sterlin, sterlini, ingiliz sterlini, sterling, pound sterling
            CHF: chf, isvicre frangi, swiss franc
            CAD: kanada dolari, canadian dollar
            AUD: avustralya dolari, australian dollar
            JPY: japon yeni, japanese yen
            RUB: ruble, rus rublesi
            SAR: suudi riyali, arabistan riyali""");
    private static final Set<String> CODES = Currency.getAvailableCurrencies().stream()
            .filter(currency -> currency.getDefaultFractionDigits() >= 0)
            .map(Currency::getCurrencyCode)
            .collect(toUnmodifiableSet());

    private CurrencyNames() {}

    /** For a text that is a currency and nothing else, where any ISO code is taken. */
    static Optional<Currency> of(String text) {
        String key = String.join("", wordsOf(text));
        return Optional.ofNullable(NAMES.get(key))
                .or(() -> Optional.of(key.toUpperCase(Locale.ROOT)).filter(CODES::contains))
                .map(Currency::getInstance);
    }

    /** Those that a text names among other words. Rare codes are passed over, as many are words too. */
    static Set<Currency> in(String text) {
        List<String> words = wordsOf(text);
        Set<Currency> found = new LinkedHashSet<>();
        int at = 0;
        while (at < words.size()) {
            String pair = at + 1 < words.size() ? NAMES.get(words.get(at) + words.get(at + 1)) : null;
            String code = pair != null ? pair : NAMES.get(words.get(at));
            if (code != null) {
                found.add(Currency.getInstance(code));
            }
            at += pair != null ? 2 : 1;
        }
        return found;
    }

    static boolean isName(String word) {
        return NAMES.containsKey(word);
    }

    private static List<String> wordsOf(String text) {
        return TextFolding.words(text.replace("₺", " TRY ")
                .replace("€", " EUR ")
                .replace("£", " GBP ")
                .replace("US$", "$")
                .replace("$", " USD "));
    }
}
