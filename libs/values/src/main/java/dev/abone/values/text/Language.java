package dev.abone.values.text;

import dev.abone.values.code.Coded;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** The formats of a document. They are spelt out, so that a native image needs no locale data. */
public enum Language implements Coded {
    TR('.', ',', "dd.MM.uuuu"),
    EN(',', '.', "d MMM uuuu");

    private final char grouping;
    private final char point;
    private final DateTimeFormatter dates;

    Language(char grouping, char point, String datePattern) {
        this.grouping = grouping;
        this.point = point;
        this.dates = DateTimeFormatter.ofPattern(datePattern, Locale.ENGLISH);
    }

    public static Language of(String locale) {
        return locale.startsWith("tr") ? TR : EN;
    }

    public String date(LocalDate date) {
        return dates.format(date);
    }

    public String period(Period period) {
        return date(period.start()) + " – " + date(period.end());
    }

    public String number(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        return fixed(plain, Math.max(0, plain.scale()));
    }

    public String percent(BigDecimal rate) {
        return this == TR ? "%" + number(rate) : number(rate) + "%";
    }

    public String amount(Money money) {
        return fixed(money.amount(), money.amount().scale());
    }

    public String money(Money money) {
        String code = money.currency().getCurrencyCode();
        return this == TR
                ? amount(money) + "\u00a0" + (code.equals("TRY") ? "₺" : code)
                : code + "\u00a0" + amount(money);
    }

    private String fixed(BigDecimal number, int decimals) {
        DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
        symbols.setGroupingSeparator(grouping);
        symbols.setDecimalSeparator(point);
        return new DecimalFormat(decimals == 0 ? "#,##0" : "#,##0." + "0".repeat(decimals), symbols).format(number);
    }
}
