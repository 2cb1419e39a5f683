package dev.abone.payment.rules.statement.swift;

import dev.abone.runtime.input.Scalars;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A field of a SWIFT message.
 *
 * @param row the line of the file on which it begins
 * @param tag such as {@code 60F}
 */
record MtField(int row, String tag, List<String> lines) {
    static final String AMOUNT = "(?<amount>\\d{1,20}(?:,\\d{0,6})?)";

    /** Whatever letter follows the number. */
    boolean is(String number) {
        return tag.startsWith(number);
    }

    String value() {
        return lines.get(0).strip();
    }

    String place() {
        return "line " + row;
    }

    Matcher parts(Pattern form, String example) {
        Matcher parts = form.matcher(value());
        if (!parts.matches()) {
            throw Problem.invalid(place(), "is no field :" + tag + ": of MT940 or MT942, which looks like " + example);
        }
        return parts;
    }

    Money money(String amount, Currency currency) {
        return Money.given(place(), new BigDecimal(amount.replace(',', '.')), currency);
    }

    Currency currency(String code) {
        return Scalars.given(place() + ", currency", Currency.class, code);
    }
}
