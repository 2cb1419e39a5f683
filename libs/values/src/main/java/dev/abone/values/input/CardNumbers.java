package dev.abone.values.input;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spots a full card number in text, so that none is ever stored or logged. */
public final class CardNumbers {
    private static final Pattern CANDIDATE = Pattern.compile(
            "(?<!\\d)(?=(\\d{13,19}|\\d{4}(?:[ .\\-\\u00a0]\\d{4}){3}|\\d{4}[ .\\-\\u00a0]\\d{6}[ .\\-\\u00a0]\\d{4,5})(?!\\d))");

    /**
     * Visa, Mastercard, Troy, American Express, Diners, JCB, Discover and UnionPay. One long number in ten passes the
     * Luhn check, so the prefix and length are needed too, to spare bank references.
     */
    private static final Pattern SCHEME =
            Pattern.compile("4\\d{15}(\\d{3})?|4\\d{12}|5[1-5]\\d{14}|2(2[2-9]|[3-6]\\d|7[0-2])\\d{13}"
                    + "|9792\\d{12}|3[47]\\d{13}|3[068]\\d{12}|35\\d{14}|6(011|[245]\\d\\d)\\d{12}");

    /** IBANs and UUIDs hold runs of digits that are no card. */
    private static final Pattern OTHER_IDENTIFIER = Pattern.compile(
            "\\b[A-Za-z]{2}\\d{2}(?: ?[A-Z0-9]{4}){3,7}(?: ?[A-Z0-9]{1,3})?\\b|\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    private static final Pattern LONG_RUN = Pattern.compile("(?:\\d[ .\\-\\u00a0]?){9,200}(\\d{4})");

    private CardNumbers() {}

    public static boolean appearIn(String text) {
        if (!CANDIDATE.matcher(text).find()) {
            return false;
        }
        return CANDIDATE
                .matcher(OTHER_IDENTIFIER.matcher(text).replaceAll(CardNumbers::blanked))
                .results()
                .map(match -> match.group(1).replaceAll("\\D", ""))
                .anyMatch(digits -> SCHEME.matcher(digits).matches() && passesLuhn(digits));
    }

    /** For text from a file, which cannot be refused for it: every long run of digits loses all but its last four. */
    public static String masked(String text) {
        return appearIn(text) ? LONG_RUN.matcher(text).replaceAll("****$1") : text;
    }

    /** Two letters before a card number look like an IBAN, so its check digits decide. */
    private static String blanked(MatchResult identifier) {
        String text = identifier.group();
        return (text.contains("-") || Ibans.isValid(text)) ? "_" : text;
    }

    private static boolean passesLuhn(String digits) {
        int sum = 0;
        for (int fromRight = 0; fromRight < digits.length(); fromRight++) {
            int digit = digits.charAt(digits.length() - 1 - fromRight) - '0';
            sum += fromRight % 2 == 0 ? digit : digit * 2 % 10 + digit / 5;
        }
        return sum % 10 == 0;
    }
}
