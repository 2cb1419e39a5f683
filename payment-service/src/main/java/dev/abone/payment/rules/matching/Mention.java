package dev.abone.payment.rules.matching;

/**
 * Something in a line's text that may be an invoice, account or tax number.
 *
 * @param key what it is looked up by
 * @param telling whether it cannot be something else by chance, such as a postcode or the bank's own reference
 * @param start where it begins in the text
 */
public record Mention(String key, String written, boolean telling, int start) {
    boolean liesWithin(Mention other) {
        return other.written.length() > written.length()
                && other.start <= start
                && start + written.length() <= other.start + other.written.length();
    }
}
