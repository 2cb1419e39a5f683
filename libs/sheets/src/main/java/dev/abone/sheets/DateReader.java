package dev.abone.sheets;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.abone.values.input.Limits;
import dev.abone.values.text.TextFolding;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates as people write them. One that could mean two days is settled by the rest of the file, or refused. */
public final class DateReader {
    private static final Pattern TIME =
            Pattern.compile("(?i)[T ,-]+\\d{1,2}:\\d\\d(:\\d\\d([.,]\\d+)?)? ?([AP]M|Z|[-+]\\d\\d:?\\d\\d)?$");
    /** A time with dots, as a mainframe writes it, or a weekday. */
    private static final Pattern TAIL = Pattern.compile(
            "(\\d{1,4}[./-]\\d\\d?[./-]\\d{1,4})(?:[T ,_-]+\\d\\d?\\.\\d\\d(?:\\.\\d\\d(?:\\.\\d+)?)?|,? \\p{L}{3,9})");

    private static final Pattern IN_TEXT = Pattern.compile("(?<![\\d./])\\d{1,4}([./-])\\d\\d?\\1\\d{2,4}(?!\\d)");
    private static final Pattern NUMERIC = Pattern.compile("(\\d{1,4}) ?([./ -]) ?(\\d{1,2}) ?\\2 ?(\\d{1,4})\\.?");
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})([.,]\\d+)?");
    private static final Pattern COMPACT = Pattern.compile("((?:19|20)\\d\\d)(\\d\\d)(\\d\\d)(?:\\d{6})?");

    private final Set<SheetOptions.DateOrder> seen = EnumSet.noneOf(SheetOptions.DateOrder.class);
    private final Set<SheetOptions.DateOrder> byTitles = EnumSet.noneOf(SheetOptions.DateOrder.class);
    private final Set<SheetOptions.DateOrder> bySequence = EnumSet.noneOf(SheetOptions.DateOrder.class);
    private final SheetOptions.@Nullable DateOrder given;
    private final AmountReader amounts;

    public DateReader(SheetOptions.@Nullable DateOrder given, AmountReader amounts) {
        this.given = given;
        this.amounts = amounts;
    }

    /** To be called with every date of the file, before any is read. */
    public void observe(Cell cell) {
        Matcher numeric = NUMERIC.matcher(plain(cell));
        if (numeric.matches()
                && numeric.group(1).length() <= 2
                && readings(numeric).size() == 1) {
            seen.addAll(readings(numeric).keySet());
        }
    }

    /** For a list that runs by date: the order in which its dates keep to the time that its titles state, and do not go to and fro. */
    public void observeList(List<Cell> dates, List<Cell> titles) {
        List<Cell> stated = titles.stream()
                .flatMap(title -> title.kind() == Cell.Kind.DATE
                        ? Stream.of(title)
                        : IN_TEXT.matcher(title.text()).results().map(found -> Cell.of(found.group())))
                .filter(DateReader::isDate)
                .toList();
        Set<Month> months = titles.stream()
                .flatMap(title -> MonthNames.withYear(TextFolding.words(title.text())).stream())
                .collect(toSet());
        only(order -> keepsTo(under(order, dates), stated, months, order)).ifPresent(byTitles::add);
        only(order -> runsOneWay(under(order, dates))).ifPresent(bySequence::add);
    }

    public static boolean isDate(Cell cell) {
        return Stream.of(SheetOptions.DateOrder.values())
                .anyMatch(order -> !under(order, List.of(cell)).isEmpty());
    }

    public LocalDate read(Cell cell, LocalDate epoch) {
        return date(cell, epoch)
                .orElseThrow(() -> new Misread(
                        cell.isEmpty()
                                ? "is empty, and must be a date"
                                : cell.quoted() + " is not a date, such as 15.03.2024"));
    }

    private static Optional<SheetOptions.DateOrder> only(Predicate<SheetOptions.DateOrder> fits) {
        List<SheetOptions.DateOrder> fitting =
                Stream.of(SheetOptions.DateOrder.values()).filter(fits).toList();
        return fitting.stream().findFirst().filter(order -> fitting.size() == 1);
    }

    /** Those of the cells that are dates in that order. */
    private static List<LocalDate> under(SheetOptions.DateOrder order, List<Cell> cells) {
        DateReader reader = new DateReader(order, new AmountReader(null));
        return cells.stream()
                .flatMap(cell -> reader.date(cell, Grid.EPOCH).stream())
                .toList();
    }

    /** The titles' own dates must be dates in that order too, unless they have dots. Two or more of them span the time. */
    private static boolean keepsTo(
            List<LocalDate> dates, List<Cell> stated, Set<Month> months, SheetOptions.DateOrder order) {
        List<LocalDate> span = stated.stream()
                .flatMap(cell ->
                        under(cell.text().contains(".") ? SheetOptions.DateOrder.DAY_FIRST : order, List.of(cell))
                                .stream())
                .sorted()
                .toList();
        return span.size() == stated.size()
                && dates.stream()
                        .allMatch(date -> span.size() < 2
                                ? months.isEmpty() || months.contains(date.getMonth())
                                : !date.isBefore(span.get(0)) && !date.isAfter(span.get(span.size() - 1)));
    }

    private static boolean runsOneWay(List<LocalDate> dates) {
        return dates.equals(dates.stream().sorted().toList())
                || dates.equals(dates.stream().sorted(Comparator.reverseOrder()).toList());
    }

    private Optional<LocalDate> date(Cell cell, LocalDate epoch) {
        String text = plain(cell);
        Matcher numeric = NUMERIC.matcher(text);
        Matcher serial = SERIAL.matcher(text);
        Matcher compact = COMPACT.matcher(text);
        if (numeric.matches()) {
            return numeric.group(1).length() == 4
                    ? date(numeric.group(1), numeric.group(3), numeric.group(4))
                    : ordered(cell, numeric);
        }
        if (serial.matches()) {
            return Optional.of(epoch.plusDays(Long.parseLong(serial.group(1))));
        }
        return compact.matches()
                ? date(compact.group(1), compact.group(2), compact.group(3))
                : named(TextFolding.words(text));
    }

    /** No one who writes dots in dates, or a decimal comma, puts the month first. */
    private Optional<LocalDate> ordered(Cell cell, Matcher numeric) {
        Map<SheetOptions.DateOrder, LocalDate> readings = readings(numeric);
        if (given != null) {
            return Optional.ofNullable(readings.get(given));
        }
        if (Set.copyOf(readings.values()).size() < 2) {
            return readings.values().stream().findFirst();
        }
        boolean looksDayFirst =
                numeric.group(2).equals(".") || amounts.mark().equals(Optional.of(SheetOptions.DecimalMark.COMMA));
        Set<SheetOptions.DateOrder> shown = Stream.of(
                        seen,
                        byTitles,
                        looksDayFirst ? Set.of(SheetOptions.DateOrder.DAY_FIRST) : Set.<SheetOptions.DateOrder>of(),
                        bySequence)
                .filter(orders -> !orders.isEmpty())
                .findFirst()
                .orElse(Set.of());
        if (shown.size() == 1) {
            return Optional.ofNullable(readings.get(shown.iterator().next()));
        }
        throw new Misread(cell.quoted() + " could be "
                + readings.values().stream().map(LocalDate::toString).collect(joining(" or "))
                + ": settle it with the parameter date_order=day_first or date_order=month_first");
    }

    private static Map<SheetOptions.DateOrder, LocalDate> readings(Matcher numeric) {
        Map<SheetOptions.DateOrder, LocalDate> readings = new EnumMap<>(SheetOptions.DateOrder.class);
        date(numeric.group(4), numeric.group(3), numeric.group(1))
                .ifPresent(day -> readings.put(SheetOptions.DateOrder.DAY_FIRST, day));
        date(numeric.group(4), numeric.group(1), numeric.group(3))
                .ifPresent(day -> readings.put(SheetOptions.DateOrder.MONTH_FIRST, day));
        return readings;
    }

    /** 15 Mart 2024, Mar 15, 2024 or 15-Mar-24, with or without the weekday. */
    private static Optional<LocalDate> named(List<String> words) {
        List<String> numbers =
                words.stream().filter(word -> word.matches("[0-9]{1,4}")).toList();
        List<Month> months =
                words.stream().flatMap(word -> MonthNames.of(word).stream()).toList();
        if (numbers.size() != 2 || months.size() != 1 || words.size() > 4) {
            return Optional.empty();
        }
        int year = numbers.get(0).length() == 4 ? 0 : 1;
        return date(numbers.get(year), String.valueOf(months.get(0).getValue()), numbers.get(1 - year));
    }

    /** A year of two digits is from 1970 to 2069. */
    private static Optional<LocalDate> date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int whole = year.length() == 2 ? number + (number < 70 ? 2000 : 1900) : number;
        boolean real = whole >= 1900
                && whole < 2200
                && Integer.parseInt(month) >= 1
                && Integer.parseInt(month) <= 12
                && YearMonth.of(whole, Integer.parseInt(month)).isValidDay(Integer.parseInt(day));
        return real
                ? Optional.of(LocalDate.of(whole, Integer.parseInt(month), Integer.parseInt(day)))
                : Optional.empty();
    }

    private static String plain(Cell cell) {
        String text = cell.text().length() > Limits.CODE
                ? ""
                : java.text.Normalizer.normalize(cell.text(), java.text.Normalizer.Form.NFKC);
        String day = text.indexOf(':') < 0 ? text : TIME.matcher(text).replaceFirst("");
        Matcher tailed = TAIL.matcher(day);
        return tailed.matches() ? tailed.group(1) : day;
    }
}
