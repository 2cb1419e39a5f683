package dev.abone.payment.rules.statement.swift;

import dev.abone.payment.rules.statement.file.StatedTotal;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A sum that a SWIFT statement states beside its entries: a balance, a floor limit or a total. */
record MtFigure(MtField field, Matcher parts) {
    private static final String END = MtField.AMOUNT + "(?:-\\}.*)?";
    private static final Pattern BALANCE =
            Pattern.compile("(?<mark>[CD])(?:\\d{0,8} *(?<currency>[A-Z]{3}) *|\\d{6})" + END);
    private static final Pattern FLOOR = Pattern.compile("(?<currency>[A-Z]{3})[CD]?" + END);
    private static final Pattern TOTAL = Pattern.compile("(?<count>\\d{1,9})(?<currency>[A-Z]{3})" + END);

    static Optional<MtFigure> of(MtField field) {
        return Optional.ofNullable(
                        switch (field.tag()) {
                            case "60", "60F", "60M", "62", "62F", "62M" -> field.parts(BALANCE, "C270315TRY1250,00");
                            case "34F" -> field.parts(FLOOR, "TRY0,00");
                            case "90C", "90D" -> field.parts(TOTAL, "3TRY1250,00");
                            default -> null;
                        })
                .map(parts -> new MtFigure(field, parts));
    }

    /** Some banks leave it out of the closing balance. */
    Optional<Currency> currency() {
        return Optional.ofNullable(parts.group("currency")).map(field::currency);
    }

    Money amount(Currency statements) {
        return field.money(parts.group("amount"), currency().orElse(statements));
    }

    Money asBalance(Currency statements) {
        return parts.group("mark").equals("D") ? amount(statements).negate() : amount(statements);
    }

    StatedTotal asTotal(Currency statements) {
        return new StatedTotal(
                field.is("90C"),
                Integer.valueOf(parts.group("count")),
                amount(statements).amount());
    }
}
