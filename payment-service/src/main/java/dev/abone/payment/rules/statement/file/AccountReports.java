package dev.abone.payment.rules.statement.file;

import static java.util.stream.Collectors.toSet;

import dev.abone.payment.model.bank.Transfer;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one list of a file's statements. Files are often strung together from downloads, so an entry may be there twice. */
public final class AccountReports {
    /** What a statement says, wherever in the file it stands. */
    private record Content(
            String id,
            List<Transfer> transfers,
            @Nullable Money opening,
            @Nullable Money closing) {
        static Content of(AccountReport report) {
            return new Content(
                    report.id(),
                    report.lines().stream().map(AccountReport.Line::transfer).toList(),
                    report.opening(),
                    report.closing());
        }
    }

    private final StatementFile reading;
    private final Set<String> inFinalStatements;
    private final Map<Content, Integer> firstWithContent = new HashMap<>();
    private final Map<String, Integer> firstWithEntry = new HashMap<>();

    private AccountReports(StatementFile reading, List<AccountReport> reports) {
        this.reading = reading;
        inFinalStatements = reports.stream().noneMatch(AccountReport::interim)
                ? Set.of()
                : reports.stream()
                        .filter(report -> !report.interim())
                        .flatMap(report -> report.lines().stream())
                        .map(line -> line.transfer().likeness())
                        .collect(toSet());
    }

    public static void enter(StatementFile reading, List<AccountReport> reports) {
        reports.forEach(new AccountReports(reading, reports)::enter);
    }

    /** For what a reader has counted, before it does the work of reading them. */
    public static void requireFew(long count, String things) {
        if (count > StatementFile.MOST_LINES) {
            throw Problem.invalid(
                    "file", "has more than " + StatementFile.MOST_LINES + " " + things + ": export a shorter time");
        }
    }

    private void enter(AccountReport report) {
        Optional.ofNullable(report.account().iban()).ifPresent(reading::ownAccount);
        Integer original = firstWithContent.putIfAbsent(Content.of(report), report.number());
        int first = reading.transfers().size();
        for (AccountReport.Line line : report.lines()) {
            String repeat = original == null ? repeat(report, line) : "is in a copy of statement " + original;
            if (repeat == null) {
                reading.add(line.transfer());
            } else {
                reading.skip(line.place().remark(repeat));
            }
        }
        boolean whole = reading.transfers().size() - first == report.lines().size();
        if (whole && report.opening() != null && report.closing() != null) {
            reading.checkBalance(report.number(), report.opening(), report.closing(), first);
        }
    }

    /** Without the bank's reference, two interim reports may as well tell of two transfers that are alike. */
    private @Nullable String repeat(AccountReport report, AccountReport.Line line) {
        if (!report.interim()) {
            return null;
        }
        String likeness = line.transfer().likeness();
        if (inFinalStatements.contains(likeness)) {
            return "is also in the day's final statement";
        }
        int first = firstWithEntry.computeIfAbsent(likeness, unseen -> report.number());
        return (line.referenced() && first != report.number()) ? "is also in statement " + first : null;
    }
}
