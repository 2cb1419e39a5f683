package dev.abone.subscription.rules.imports;

import dev.abone.sheets.Header;
import dev.abone.sheets.Remark;
import dev.abone.sheets.Sheet;
import dev.abone.values.input.CardNumbers;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.TextFolding;
import java.time.Month;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Refuses a header under which the rows would be misread, and warns of what it or the titles leave in doubt. */
record HeaderCheck(ImportOptions options, SubscriberLayout layout, Remarks remarks) {
    private static final Pattern OTHER_PRICE = Pattern.compile("yillik|annual|yearly|dahil|incl|usd|eur|dolar");
    /** A year by itself, and not in a date or a longer number. */
    private static final Pattern YEAR =
            Pattern.compile("(?<!\\d|\\d[./]|\\b\\d\\d-)20[1-9]\\d(?!\\d|[./,]\\d|-\\d\\d\\b)");

    /** A month whose column went unrecognised would be invoiced though it was paid. */
    void check(Sheet sheet, Header header) {
        List<Month> found = Arrays.stream(Month.values())
                .filter(month -> header.has(SubscriberLayout.fieldOf(month)))
                .toList();
        if (found.isEmpty()
                && header.unknown().stream()
                        .anyMatch(heading -> layout.monthOf(heading).isPresent())) {
            throw Problem.invalid(
                    "file", "has only months of another year than " + options.year() + ": set the parameter year");
        }
        for (Month month : EnumSet.allOf(Month.class).stream()
                .filter(month -> !found.contains(month))
                .toList()) {
            String field = SubscriberLayout.fieldOf(month);
            if (found.stream().anyMatch(later -> later.compareTo(month) > 0)) {
                throw Problem.invalid(
                        "file",
                        "has no column for " + field
                                + ", though it has later months: add one, or name it with the parameter column=" + field
                                + ":Heading");
            }
            remarks.warn(remark(sheet, header, field, "has no column, so that month is unpaid in every row"));
        }
        for (String field : SubscriberLayout.PRICES) {
            if (!header.mapping().columns().containsKey(field)
                    && OTHER_PRICE
                            .matcher(TextFolding.key(header.heading(field).text()))
                            .find()) {
                throw Problem.invalid(
                        "file",
                        "has the column " + header.heading(field).quoted()
                                + ", and prices must be monthly, in lira and before VAT. If they are, say so with the parameter column="
                                + field + ":Heading");
            }
        }
        if (options.file().columns().isEmpty() && !header.mapping().columns().isEmpty()) {
            remarks.warn(
                    remark(sheet, header, null, "is read with the columns that were named for this header before"));
        }
        header.unknown()
                .forEach(heading -> remarks.warn(remark(
                        sheet,
                        header,
                        CardNumbers.masked(heading.text()),
                        "is not a known heading, so its column is left out")));
    }

    /** Last year's sheet, taken for this year's, would mark months as paid that are not. */
    void checkTitles(List<Sheet.Entry> titles) {
        List<Sheet.Entry> withYear =
                titles.stream().filter(title -> !yearsIn(title).isEmpty()).toList();
        if (!withYear.isEmpty()
                && withYear.stream().noneMatch(title -> yearsIn(title).contains(String.valueOf(options.year())))) {
            remarks.warn(withYear.get(0)
                    .remark(
                            null,
                            "names the year " + yearsIn(withYear.get(0)).get(0)
                                    + ", and its months are taken for those of " + options.year()
                                    + ": if that is wrong, set the parameter year"));
        }
    }

    private static List<String> yearsIn(Sheet.Entry title) {
        return title.line().filled().stream()
                .flatMap(cell -> YEAR.matcher(cell.text()).results())
                .map(java.util.regex.MatchResult::group)
                .toList();
    }

    private static Remark remark(Sheet sheet, Header header, @Nullable String column, String message) {
        return new Remark(sheet.name(), header.line().number(), column, message);
    }
}
