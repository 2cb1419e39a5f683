package dev.abone.sheets;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Makes a cell of a number that Excel has stored. Only its format tells whether it is a date, or has leading zeros. */
final class NumberCells {
    /** All that Excel keeps. Beyond them a double shows only noise. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final int LAST_SERIAL = 2_958_465;
    private static final int LONGEST_FORMAT = 255;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|\\\\.");

    private final Map<String, Boolean> dateFormats = new HashMap<>();
    private final LocalDate epoch;

    NumberCells(LocalDate epoch) {
        this.epoch = epoch;
    }

    Cell of(BigDecimal stored, @Nullable Integer formatId, String format) {
        BigDecimal number = stored.round(DIGITS).stripTrailingZeros();
        if (Math.abs(number.scale()) > 30) {
            return Cell.of(number.toString());
        }
        boolean isDate = isBuiltInDate(formatId) || dateFormats.computeIfAbsent(format, NumberCells::isDate);
        if (isDate && number.signum() > 0 && number.compareTo(BigDecimal.valueOf(LAST_SERIAL)) < 0) {
            return new Cell(epoch.plusDays(number.longValue()).toString(), Cell.Kind.DATE);
        }
        String text = number.toPlainString();
        boolean padded = format.length() > text.length()
                && format.length() <= DIGITS.getPrecision() * 2
                && number.signum() >= 0
                && number.scale() <= 0
                && format.chars().allMatch(c -> c == '0');
        return new Cell(padded ? format.substring(text.length()) + text : text, Cell.Kind.NUMBER);
    }

    private static boolean isBuiltInDate(@Nullable Integer id) {
        return id != null && ((id >= 14 && id <= 17) || id == 22);
    }

    /** The D of an unquoted USD is no day. */
    private static boolean isDate(String format) {
        return format.length() <= LONGEST_FORMAT
                && LITERALS.matcher(format).replaceAll("").matches("(?i)[^#]*(d|yy)[^#]*");
    }
}
