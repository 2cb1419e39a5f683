package dev.abone.payment.rules.statement.camt;

import dev.abone.payment.rules.statement.file.AccountReport;
import dev.abone.payment.rules.statement.file.AccountReports;
import dev.abone.payment.rules.statement.file.ReportedAccount;
import dev.abone.payment.rules.statement.file.StatedTotal;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.sheets.Remark;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** One statement, report or notification of a camt message. Only what is booked counts. */
final class CamtStatement {
    private final StatementFile reading;
    private final int number;
    private final CamtElement statement;
    private final ReportedAccount account;
    private final Optional<LocalDate> made;

    /** Tells {@code reading} what is skipped, and what is doubtful. */
    CamtStatement(StatementFile reading, int number, Element element, Optional<LocalDate> sent) {
        this.reading = reading;
        this.number = number;
        statement = new CamtElement(element, "statement " + number);
        account = ReportedAccount.of(statement.place(), statement.text("Acct/Id"));
        made = statement.dayIfReadable("CreDtTm").or(() -> sent);
    }

    AccountReport report(boolean interim) {
        List<AccountReport.Line> lines = new ArrayList<>();
        List<StatedTotal.Counted> counted = new ArrayList<>();
        int entries = 0;
        for (CamtElement found : statement.all("Ntry")) {
            AccountReport.Place place = new AccountReport.Place(null, number, ++entries);
            CamtElement entry = new CamtElement(found.element(), place.toString());
            boolean booked = isBooked(entry, place);
            if (booked) {
                lines.addAll(new CamtEntry(reading, entry, place, account).lines(made));
                AccountReports.requireFew(lines.size(), "lines");
            }
            CamtElement.ifReadable(() -> new StatedTotal.Counted(entry.isCredit(), entry.signedAmount(), booked))
                    .ifPresent(counted::add);
        }
        total("TxsSummry/TtlCdtNtries", true).disagreement(number, counted).ifPresent(reading::warn);
        total("TxsSummry/TtlDbtNtries", false).disagreement(number, counted).ifPresent(reading::warn);
        // The pages of a long statement open and close with interim balances.
        List<CamtElement> interims = balances("ITBD");
        Optional<CamtElement> opening = balances("OPBD|PRCD").stream()
                .findFirst()
                .or(() -> interims.stream().limit(interims.size() > 1 ? 1 : 0).findFirst());
        Optional<CamtElement> closing =
                balances("CLBD").stream().findFirst().or(() -> interims.stream().reduce((first, last) -> last));
        return new AccountReport(
                number,
                statement.text("Id") + " " + statement.text("CreDtTm"),
                account,
                interim,
                lines,
                opening.map(this::amountOf).orElse(null),
                closing.map(this::amountOf).orElse(null));
    }

    private boolean isBooked(CamtElement entry, AccountReport.Place place) {
        switch (entry.text("Sts")) {
            case "BOOK" -> {
                return true;
            }
            case "PDNG", "FUTR" -> reading.skip(place.remark("is pending, and not booked yet"));
            case "INFO" -> reading.skip(place.remark("is only for information"));
            default -> {
                Remark unknown = place.remark("has no known status (Sts), and is left out");
                reading.skip(unknown);
                reading.warn(unknown.message());
            }
        }
        return false;
    }

    private StatedTotal total(String path, boolean credits) {
        String count = statement.text(path + "/NbOfNtries");
        String sum = statement.text(path + "/Sum");
        return new StatedTotal(
                credits,
                count.matches("\\d{1,9}") ? Integer.valueOf(count) : null,
                sum.matches("-?\\d{1,30}(\\.\\d{0,30})?") ? new BigDecimal(sum).abs() : null);
    }

    private List<CamtElement> balances(String codes) {
        return statement.all("Bal").stream()
                .filter(balance -> balance.text("Tp/CdOrPrtry/Cd", "Tp/Cd").matches(codes))
                .toList();
    }

    private @Nullable Money amountOf(CamtElement balance) {
        try {
            return balance.signedAmount();
        } catch (Problem unreadable) {
            reading.warn("Statement " + number + " has a balance that cannot be read.");
            return null;
        }
    }
}
