package dev.abone.subscription.rules.imports;

import static java.util.Objects.requireNonNullElse;

import dev.abone.sheets.AmountReader;
import dev.abone.sheets.Cell;
import dev.abone.sheets.ColumnMapping;
import dev.abone.sheets.DateReader;
import dev.abone.sheets.Remark;
import dev.abone.sheets.Sheet;
import dev.abone.sheets.Sheets;
import dev.abone.sheets.SkippedRows;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.TextFolding;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a whole file twice: first for how it writes amounts and dates, then for its rows. */
public final class SheetReader {
    static final int MOST_ROWS = 200_000;

    private static final Pattern TOTAL =
            Pattern.compile("(genel|ara|aylik|grand|sub)?(toplam(lar|i)?|totals?|sum|yekun)");
    private static final List<String> AMOUNTS = Stream.concat(
                    SubscriberLayout.PRICES.stream(),
                    Arrays.stream(Month.values()).map(SubscriberLayout::fieldOf))
            .toList();

    /** @param mapping what this request has said of a header's columns, to be remembered */
    public record Outcome(
            int rows, SkippedRows skipped, @Nullable ColumnMapping mapping) {}

    private final ImportOptions options;
    private final List<ColumnMapping> saved;
    private final Remarks remarks;
    private final AmountReader amounts;
    private final DateReader days;
    private final Set<String> customers = new HashSet<>();
    private final Map<String, Integer> rowsOfSites = new HashMap<>();
    private final List<Remark> skipped = new ArrayList<>();
    private int seen;

    public SheetReader(ImportOptions options, List<ColumnMapping> saved, Remarks remarks) {
        this.options = options;
        this.saved = saved;
        this.remarks = remarks;
        this.amounts = new AmountReader(options.file().decimal());
        this.days = new DateReader(options.file().dateOrder(), amounts);
    }

    /** Hands on each row that has no error. What is wrong with the file as a whole is a {@link Problem}. */
    public Outcome read(byte[] file, Consumer<SheetRow> good) {
        Sheets found = new Sheets(file, options.layout(), options.file(), saved);
        List<Sheet> sheets = ofTheYear(found.tables());
        found.leftOut().forEach(remarks::warn);
        sheets.forEach(this::survey);
        RowReader reader = new RowReader(options, amounts, days, remarks);
        sheets.forEach(sheet -> sheet.entries()
                .filter(this::isSubscriber)
                .forEach(entry -> reader.read(entry)
                        .filter(this::isFirstOfSite)
                        .ifPresent(row ->
                                good.accept(row.withFirstOfCustomer(customers.add(TextFolding.key(row.customer())))))));
        if (seen == skipped.size()) {
            throw Problem.invalid("file", "has no rows below its header");
        }
        ColumnMapping mapping = found.mapping();
        boolean isNew = !options.file().columns().isEmpty()
                && mapping.header() != null
                && !mapping.header().isEmpty()
                && !customers.isEmpty();
        return new Outcome(seen - skipped.size(), SkippedRows.of(skipped), isNew ? mapping : null);
    }

    private void survey(Sheet sheet) {
        HeaderCheck check = new HeaderCheck(options, options.layout(), remarks);
        List<Sheet.Entry> titles = sheet.titles();
        check.checkTitles(titles);
        titles.stream()
                .filter(title -> DateReader.isDate(title.cell(SubscriberLayout.START))
                        && AmountReader.isAmount(title.cell(SubscriberLayout.BASE)))
                .forEach(title -> remarks.warn(title.remark(null, "stands above the header, and is left out")));
        Set<Map<String, List<Integer>>> checked = new HashSet<>();
        sheet.entries().forEach(entry -> {
            if (++seen > MOST_ROWS) {
                throw Problem.invalid("file", "has more than " + MOST_ROWS + " rows: split it");
            }
            if (!entry.isHeader()) {
                if (checked.add(entry.header().places())) {
                    check.check(sheet, entry.header());
                }
                AMOUNTS.forEach(field -> amounts.observe(entry.cell(field)));
                days.observe(entry.cell(SubscriberLayout.START));
            }
        });
    }

    /** Of several sheets, one that is named after another year is left out. */
    private List<Sheet> ofTheYear(List<Sheet> sheets) {
        if (options.file().sheet() != null) {
            return sheets;
        }
        Predicate<Sheet> ofAnother = sheet -> {
            List<String> years = TextFolding.words(requireNonNullElse(sheet.name(), "")).stream()
                    .filter(word -> word.matches("20\\d\\d"))
                    .toList();
            return !years.isEmpty() && !years.contains(String.valueOf(options.year()));
        };
        if (sheets.stream().allMatch(ofAnother)) {
            throw Problem.invalid(
                    "file",
                    "has only sheets that are named after another year than " + options.year()
                            + ": set the parameter year, or name one with the parameter sheet");
        }
        sheets.stream()
                .filter(ofAnother)
                .forEach(sheet -> remarks.warn(
                        new Remark(sheet.name(), null, null, "is named after another year, and is left out")));
        return sheets.stream().filter(ofAnother.negate()).toList();
    }

    /** Units and notes have no start date, and no type or account number. A total may have a date. */
    private boolean isSubscriber(Sheet.Entry entry) {
        Predicate<Cell> isTotal =
                cell -> TOTAL.matcher(TextFolding.key(cell.text())).matches();
        if (entry.isHeader()) {
            return skip(entry.remark(null, "is a header"));
        }
        boolean dated = entry.cell(SubscriberLayout.START).text().chars().anyMatch(Character::isDigit);
        boolean typed = !entry.own(SubscriberLayout.TYPE).isEmpty();
        if (dated
                ? !typed
                        && Stream.of(SubscriberLayout.CUSTOMER_NAME, SubscriberLayout.SITE)
                                .map(entry::own)
                                .anyMatch(isTotal)
                : entry.line().cells().stream().anyMatch(isTotal)) {
            return skip(entry.remark(null, "is a total"));
        }
        boolean named = Stream.of(SubscriberLayout.CUSTOMER_NAME, SubscriberLayout.ACCOUNT, SubscriberLayout.TYPE)
                .anyMatch(field -> !entry.cell(field).isEmpty());
        if (dated || (named && entry.line().filled().size() > 1)) {
            return true;
        }
        Remark note = entry.remark(null, "has no start date and is taken for a note or a total, so it is left out");
        remarks.warn(note);
        return skip(note);
    }

    private boolean skip(Remark reason) {
        skipped.add(reason);
        return false;
    }

    private boolean isFirstOfSite(SheetRow row) {
        String customer = TextFolding.key(row.customer());
        List<Integer> earlier = SiteKeys.of(row.accountNo(), row.site())
                .flatMap(key -> Stream.ofNullable(rowsOfSites.putIfAbsent(customer + " " + key, row.row())))
                .toList();
        if (!earlier.isEmpty()) {
            remarks.error(row.remark("has the same customer and site as row " + earlier.get(0)
                    + (row.sheet() == null
                            ? ""
                            : ". If that is on a copy of the sheet, name one with the parameter sheet")));
        }
        return earlier.isEmpty();
    }
}
