package dev.abone.payment.rules.statement.sheet;

import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.sheets.Line;
import dev.abone.sheets.Remark;
import dev.abone.sheets.Sheet;
import dev.abone.values.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sorts a file's rows into accounts. Another account begins where the titles between two lines name one. */
final class SheetAccounts {
    private static final int MOST_ROWS = 5 * StatementFile.MOST_LINES;
    private static final int MOST_CELLS = 1_000_000;
    private static final int MOST_TITLES = 100;

    /**
     * @param before the account above it in the same sheet
     * @param notes the footers and the titles of further pages
     */
    record Account(AccountTitles titles, @Nullable Account before, List<BankRow> rows, List<Line> notes) {}

    private final List<Account> accounts = new ArrayList<>();
    private final Consumer<Remark> skip;
    private final List<Line> notes = new ArrayList<>();
    private @Nullable Account open;
    private int rowCount;
    private int cellCount;

    private SheetAccounts(Consumer<Remark> skip) {
        this.skip = skip;
    }

    static List<Account> of(List<Sheet> sheets, Consumer<Remark> skip) {
        SheetAccounts sorted = new SheetAccounts(skip);
        sheets.forEach(sorted::sort);
        return sorted.accounts;
    }

    private void sort(Sheet sheet) {
        open = null;
        for (Sheet.Entry title : sheet.titles()) {
            BankRow row = new BankRow(title);
            // A line stays one even above the header, where a sorted sheet has put it.
            if (row.isDated()
                    && row.isPriced()
                    && row.isDescribed()
                    && !row.isNote()
                    && !AccountTitles.isLabelled(title.line())) {
                add(row);
            } else {
                notes.add(title.line());
            }
        }
        sheet.entries().forEach(this::sort);
        if (open != null) {
            open.notes().addAll(notes);
        }
        notes.clear();
    }

    private void sort(Sheet.Entry entry) {
        count(entry.line());
        BankRow last = open == null ? null : open.rows().get(open.rows().size() - 1);
        if (entry.isHeader()) {
            skip.accept(entry.remark(null, "is a header"));
        } else if (last != null && last.runsOnInto(entry)) {
            last.wrapped().add(entry);
            skip.accept(entry.remark(
                    null, "continues the text of row " + last.entry().line().number()));
        } else {
            BankRow row = new BankRow(entry);
            if (row.isUnbooked()) {
                skip.accept(entry.remark(null, "is pending or has failed, and is not booked"));
            } else if (!row.isNote()) {
                add(row);
            } else {
                skip.accept(entry.remark(null, "is a title or a note"));
                notes.add(entry.line());
                if (notes.size() > MOST_TITLES) {
                    notes.remove(0);
                }
            }
        }
    }

    private void add(BankRow row) {
        AccountTitles titles = new AccountTitles(List.copyOf(notes));
        if (open == null || (!notes.isEmpty() && !open.titles().marks().containsAll(titles.marks()))) {
            open = new Account(titles, open, new ArrayList<>(), new ArrayList<>());
            accounts.add(open);
        } else {
            open.notes().addAll(notes);
        }
        notes.clear();
        open.rows().add(row);
    }

    private void count(Line line) {
        cellCount += line.cells().size();
        if (++rowCount > MOST_ROWS || cellCount > MOST_CELLS) {
            throw Problem.invalid(
                    "file", "has more than " + MOST_ROWS + " rows or " + MOST_CELLS + " cells: export a shorter time");
        }
    }
}
