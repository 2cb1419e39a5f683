package dev.abone.sheets;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;
import static java.util.stream.Collectors.joining;

import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.Currency;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads amounts as people write them. No one writes more decimals than a currency has, so 1.250 is 1250, unless the file shows that it does. */
public final class AmountReader {
    private static final Pattern CURRENCY =
            Pattern.compile("(?i)^([-+(]?)(?:TL|TRY|₺)\\.?|(?:TL|TRY|₺)\\.?(?=[-+)]?$)");
    private static final Pattern SIGNED =
            Pattern.compile("([-+]?)([0-9.,']+)([eE][-+]?\\d{1,2})?|\\(([0-9.,']+)\\)|([0-9.,']+)([-+])");
    private static final Pattern WITH_POINT = Pattern.compile("(\\d+|[1-9]\\d{0,2}([,']\\d{3})+)(\\.\\d*)?|\\.\\d+");
    private static final Pattern WITH_COMMA = Pattern.compile("(\\d+|[1-9]\\d{0,2}([.']\\d{3})+)(,\\d*)?|,\\d+");
    private static final int LONGEST = 40;
    private static final int GROUP = 3;

    private final Set<SheetOptions.DecimalMark> seen = EnumSet.noneOf(SheetOptions.DecimalMark.class);
    private final SheetOptions.@Nullable DecimalMark given;
    private boolean threeDecimals;
    private boolean fewerDecimals;

    public AmountReader(SheetOptions.@Nullable DecimalMark given) {
        this.given = given;
    }

    /** To be called with every amount of the file, before any is read. */
    public void observe(Cell cell) {
        Map<SheetOptions.DecimalMark, BigDecimal> readings =
                cell.kind() == Cell.Kind.TEXT ? readings(cell.text()) : Map.of();
        if (readings.size() == 1) {
            seen.addAll(readings.keySet());
            int decimals = readings.values().iterator().next().scale();
            threeDecimals |= decimals == GROUP;
            fewerDecimals |= decimals > 0 && decimals < GROUP;
        }
    }

    /** Whether it has two readings, such as 1.250. */
    public static boolean isDoubtful(Cell cell) {
        return cell.kind() == Cell.Kind.TEXT && differ(readings(cell.text()));
    }

    /** The file's decimal mark, if it has shown only one. */
    public Optional<SheetOptions.DecimalMark> mark() {
        return Optional.ofNullable(given).or(() -> seen.stream().findFirst().filter(only -> seen.size() == 1));
    }

    public static boolean isAmount(Cell cell) {
        return cell.kind() == Cell.Kind.NUMBER
                || (cell.kind() == Cell.Kind.TEXT && !readings(cell.text()).isEmpty());
    }

    /** With as many decimals as it has. */
    public BigDecimal exact(Cell cell, Currency currency) {
        if (cell.kind() == Cell.Kind.NUMBER) {
            return new BigDecimal(cell.text());
        }
        Map<SheetOptions.DecimalMark, BigDecimal> readings =
                cell.kind() == Cell.Kind.TEXT ? readings(cell.text()) : Map.of();
        if (readings.isEmpty() || (given != null && !readings.containsKey(given))) {
            throw new Misread(
                    cell.isEmpty()
                            ? "is empty, and must be an amount"
                            : cell.quoted() + " is not an amount"
                                    + (readings.isEmpty() ? "" : " with that decimal mark"));
        }
        if (!differ(readings)) {
            return readings.values().iterator().next();
        }
        boolean mayBeDecimals = threeDecimals || currency.getDefaultFractionDigits() >= GROUP;
        if (given == null && !mayBeDecimals) {
            return Collections.min(readings.values(), Comparator.comparingInt(BigDecimal::scale));
        }
        return mark().filter(mark -> given != null
                        || !fewerDecimals
                        || readings.getOrDefault(mark, BigDecimal.ZERO).scale() < GROUP)
                .map(readings::get)
                .orElseThrow(() -> new Misread(cell.quoted() + " could be "
                        + readings.values().stream()
                                .map(value -> value.stripTrailingZeros().toPlainString())
                                .collect(joining(" or "))
                        + ": settle it with the parameter decimal=comma or decimal=point"));
    }

    /** It is refused rather than rounded. */
    public Money read(Cell cell, Currency currency) {
        BigDecimal amount = exact(cell, currency);
        try {
            return Money.given(cell.quoted(), amount, currency);
        } catch (Problem refusal) {
            throw new Misread(cell.quoted() + " " + refusal.errors().get(0).message());
        }
    }

    private static boolean differ(Map<SheetOptions.DecimalMark, BigDecimal> readings) {
        return new TreeSet<>(readings.values()).size() > 1;
    }

    /** What the text comes to under each decimal mark that fits it. */
    private static Map<SheetOptions.DecimalMark, BigDecimal> readings(String text) {
        Map<SheetOptions.DecimalMark, BigDecimal> readings = new EnumMap<>(SheetOptions.DecimalMark.class);
        if (text.isEmpty() || text.length() > LONGEST) {
            return readings;
        }
        // A space or an apostrophe between digits can only group thousands.
        String plain = java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFKC)
                .replace('−', '-')
                .replace('–', '-')
                .replace('’', '\'');
        if (plain.indexOf(' ') >= 0) {
            plain = plain.replaceAll("(?<=\\d) (?=\\d)", "'").replace(" ", "");
        }
        Matcher signed = SIGNED.matcher(plain);
        if (!signed.matches()
                && !signed.reset(CURRENCY.matcher(plain).replaceFirst("$1")).matches()) {
            return readings;
        }
        String digits = requireNonNullElseGet(
                signed.group(2), () -> requireNonNullElseGet(signed.group(4), () -> signed.group(5)));
        String sign =
                (signed.group(4) != null || "-".equals(signed.group(1)) || "-".equals(signed.group(6))) ? "-" : "";
        String exponent = requireNonNullElse(signed.group(3), "");
        // What has an exponent has no thousands.
        if (WITH_POINT.matcher(digits).matches() && (exponent.isEmpty() || !digits.contains(","))) {
            readings.put(
                    SheetOptions.DecimalMark.POINT,
                    new BigDecimal(sign + digits.replace(",", "").replace("'", "") + exponent));
        }
        if (WITH_COMMA.matcher(digits).matches() && (exponent.isEmpty() || !digits.contains("."))) {
            readings.put(
                    SheetOptions.DecimalMark.COMMA,
                    new BigDecimal(
                            sign + digits.replace(".", "").replace("'", "").replace(',', '.') + exponent));
        }
        return readings;
    }
}
