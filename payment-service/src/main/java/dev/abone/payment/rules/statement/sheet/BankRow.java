package dev.abone.payment.rules.statement.sheet;

import dev.abone.sheets.Cell;
import dev.abone.sheets.DateReader;
import dev.abone.sheets.Sheet;
import dev.abone.values.text.TextFolding;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A row that has a date or money, with the rows that its text runs on into.
 *
 * @param labelled whether its wording is that of a total or a balance
 */
record BankRow(Sheet.Entry entry, boolean labelled, List<Sheet.Entry> wrapped) {
    private static final List<String> WORDED = List.of("text", "more_text", "payer", "reference", "other_reference");

    private static final Pattern UNBOOKED = Pattern.compile(
            "\\b(beklemede|bekliyor|bekleyen|provizyonda|basarisiz|reddedildi|gerceklesmedi|pending|failed|rejected|declined)\\b");

    BankRow(Sheet.Entry entry) {
        this(entry, SummaryLabels.isOn(entry), new ArrayList<>());
    }

    Cell date() {
        return entry.cell(BankLayout.dateField(entry));
    }

    WrittenAmount written(String field) {
        return WrittenAmount.of(entry.own(field));
    }

    boolean isDated() {
        return DateReader.isDate(date());
    }

    boolean isPriced() {
        return BankLayout.MONEY.stream().anyMatch(field -> written(field).isAmount());
    }

    boolean isDescribed() {
        return BankLayout.descriptions(entry).findAny().isPresent();
    }

    /** By its status. Money that is only announced, or never came, is not in the account. */
    boolean isUnbooked() {
        return entry.cells("kind").stream()
                .anyMatch(cell -> UNBOOKED.matcher(String.join(" ", TextFolding.words(cell.text())))
                        .find());
    }

    /** A title or a footer. Any other row must be read, or else refuses the file. */
    boolean isNote() {
        boolean hasMoney = BankLayout.MONEY.stream()
                .anyMatch(field -> written(field).number().text().matches(".*\\d.*")
                        || (written(field).isAmount() && !written(field).isBlank()));
        if (isDated() && hasMoney) {
            return false;
        }
        if (labelled) {
            return !hasMoney && written("balance").isBlank();
        }
        if (AccountTitles.isLabelled(entry.line())) {
            return true;
        }
        boolean looksDated = isDated() || date().text().matches("\\P{L}*\\d\\P{L}*");
        return hasMoney ? !looksDated && !date().isEmpty() && !isDescribed() : !(looksDated && isDescribed());
    }

    /** The next row has only more of its words, or shares its merged amount. */
    boolean runsOnInto(Sheet.Entry next) {
        Sheet.Entry last = wrapped.isEmpty() ? entry : wrapped.get(wrapped.size() - 1);
        if (labelled || next.line().number() != last.line().number() + 1) {
            return false;
        }
        if (BankLayout.FIGURES.stream()
                .anyMatch(field -> !WrittenAmount.of(next.own(field)).isBlank())) {
            return false;
        }
        if (BankLayout.MONEY.stream().anyMatch(field -> !next.cell(field).equals(next.own(field)))) {
            return true;
        }
        boolean isFirstColumn = IntStream.range(0, firstWordedColumn())
                .allMatch(column -> entry.line().shown(column).isEmpty());
        return next.own(BankLayout.dateField(next)).text().matches("(\\d\\d?:\\d\\d(:\\d\\d)?)?")
                && WORDED.stream()
                        .anyMatch(field -> ownCells(next, field).findAny().isPresent())
                && !(isFirstColumn && AccountTitles.isLabelled(next.line()));
    }

    /** A field's words from all its columns and rows. Where the file keeps the spaces at its cuts, a cut may lie inside a word. */
    String words(String field, boolean cutAnywhere) {
        return String.join(
                " ",
                entry.header().placesOf(field).stream()
                        .map(column -> joined(piecesIn(column), cutAnywhere))
                        .distinct()
                        .toList());
    }

    /** For each place at which its text is cut, whether a space stands there. */
    Stream<Boolean> spacesAtCuts() {
        return entry.header().placesOf("text").stream()
                .map(this::piecesIn)
                .flatMap(pieces -> IntStream.range(1, pieces.size()).mapToObj(i -> isSpacedBefore(pieces, i)));
    }

    private List<Cell> piecesIn(int column) {
        return Stream.concat(
                        Stream.of(entry.line().shown(column)),
                        wrapped.stream().map(row -> row.line().cell(column)))
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    private static String joined(List<Cell> pieces, boolean cutAnywhere) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < pieces.size(); i++) {
            text.append((i == 0 || (cutAnywhere && !isSpacedBefore(pieces, i))) ? "" : " ")
                    .append(pieces.get(i).text());
        }
        return text.toString();
    }

    private static boolean isSpacedBefore(List<Cell> pieces, int index) {
        return pieces.get(index - 1).spaceAfter() || pieces.get(index).spaceBefore();
    }

    private int firstWordedColumn() {
        return WORDED.stream()
                .flatMap(field -> entry.header().placesOf(field).stream())
                .min(Integer::compare)
                .orElse(0);
    }

    private static Stream<Cell> ownCells(Sheet.Entry row, String field) {
        return row.header().placesOf(field).stream().map(row.line()::cell).filter(cell -> !cell.isEmpty());
    }
}
