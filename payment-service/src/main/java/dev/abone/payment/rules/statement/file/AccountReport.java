package dev.abone.payment.rules.statement.file;

import dev.abone.payment.model.bank.Transfer;
import dev.abone.sheets.Remark;
import dev.abone.values.money.Money;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One statement of one account. A SWIFT or camt file may hold many.
 *
 * @param number its place in the file, from 1
 * @param id what the bank calls it
 * @param interim made during the day, so that a later one may list its entries again
 * @param lines its booked entries
 */
public record AccountReport(
        int number,
        String id,
        ReportedAccount account,
        boolean interim,
        List<Line> lines,
        @Nullable Money opening,
        @Nullable Money closing) {
    /** @param referenced the bank has given it a reference of its own */
    public record Line(Place place, Transfer transfer, boolean referenced) {}

    /** @param row the line of text, in a format that has lines */
    public record Place(@Nullable Integer row, int statement, int entry) {
        public Remark remark(String predicate) {
            return new Remark(null, row, null, "Entry " + entry + " of statement " + statement + " " + predicate + ".");
        }

        @Override
        public String toString() {
            return row == null ? "statement " + statement + ", entry " + entry : "line " + row;
        }
    }
}
