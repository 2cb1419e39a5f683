package dev.abone.payment.rules.statement.sheet;

import dev.abone.sheets.AmountReader;
import dev.abone.sheets.Cell;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A cell of money, taken apart. A bank may write the currency and the side beside the number: {@code 1.250,00 EUR (A)}. */
record WrittenAmount(
        Cell number, @Nullable Currency currency, @Nullable Side side) {
    private static final Pattern LABEL = Pattern.compile("\\(\\p{L}+\\)|[\\p{L}\\p{Sc}]+\\.?(?!\\d)|\\p{Sc}");
    private static final int LONGEST = 60;

    /** A cell with other words stays as it is, and is then no amount. */
    static WrittenAmount of(Cell cell) {
        WrittenAmount plain = new WrittenAmount(cell, null, null);
        if (cell.kind() != Cell.Kind.TEXT || cell.text().length() > LONGEST) {
            return plain;
        }
        Currency currency = null;
        Side side = null;
        Matcher label = LABEL.matcher(cell.text());
        while (label.find()) {
            Currency named = CurrencyNames.of(label.group()).orElse(null);
            Side told = Side.of(label.group()).orElse(null);
            if (named == null && told == null) {
                return plain;
            }
            currency = named == null ? currency : named;
            side = told == null ? side : told;
        }
        Cell number = Cell.of(label.replaceAll(""));
        return (AmountReader.isAmount(number) || isDash(number)) ? new WrittenAmount(number, currency, side) : plain;
    }

    boolean isAmount() {
        return AmountReader.isAmount(number) || number.kind() == Cell.Kind.UNCOMPUTED;
    }

    boolean isBlank() {
        return number.isEmpty() || isDash(number);
    }

    Money read(AmountReader amounts, Currency in) {
        Money money = amounts.read(number, in);
        return side == null ? money : side.signed(money);
    }

    private static boolean isDash(Cell cell) {
        return cell.text().matches("[-–—]");
    }
}
