package dev.abone.payment.rules.matching;

import static java.util.stream.Collectors.groupingBy;

import dev.abone.contracts.peer.AccountClues;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The months that the spreadsheet marks as paid. They have no payment to link a line to, and their money must not pay another month. */
public final class SpreadsheetMarks {
    private static final int EARLIEST_DAYS = 31;
    private static final int LATEST_DAYS = 62;

    private final Map<UUID, List<AccountClues.Tick>> byCustomer;

    public SpreadsheetMarks(List<AccountClues.Tick> ticks) {
        this.byCustomer = ticks.stream().collect(groupingBy(AccountClues.Tick::customerId));
    }

    /** The days whose periods a transfer of these days may have paid. */
    public static Period daysAround(Period transfers) {
        return new Period(
                transfers.start().minusDays(LATEST_DAYS), transfers.end().plusDays(EARLIEST_DAYS));
    }

    /** A transfer that came after the last import is in no tick. */
    boolean mayHold(BankLine line, UUID customerId, Purpose purpose) {
        Period days = daysAround(new Period(line.date(), line.date()));
        List<AccountClues.Tick> near = byCustomer.getOrDefault(customerId, List.of()).stream()
                .filter(tick -> tick.currency().equals(line.currency())
                        && !line.date().isAfter(tick.tickedBy())
                        && !tick.end().isBefore(days.start())
                        && !tick.start().isAfter(days.end())
                        && purpose.allowsSite(tick.accountKey())
                        && purpose.allowsMonth(tick.start()))
                .toList();
        return purpose.invoiceNumbers().isEmpty()
                && AmountCombinations.making(line.amount(), near, tick -> new Money(tick.total(), tick.currency()))
                        .findAny()
                        .isPresent();
    }
}
