package dev.abone.contracts.peer;

import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a billing day would invoice if nothing else happened before it. Customers' balances are not taken off.
 *
 * @param invoiced with {@code totals}, for the whole day; {@code bills} is one page of it
 */
public record DryRun(
        LocalDate date,
        boolean dryRun,
        long invoiced,
        List<Total> totals,
        List<ForeseenBill> bills,
        @Nullable UUID nextCursor) {
    @Schema(name = "DryRunRequest")
    public record Request(LocalDate date, @Nullable UUID after) {}

    @Schema(name = "DryRunTotal")
    public record Total(Currency currency, Money subtotal, Money tax, Money total) {}

    public record ForeseenBill(
            UUID subscriptionId,
            UUID customerId,
            String customerName,
            String kind,
            @Nullable Period period,
            LocalDate dueDate,
            Currency currency,
            Money subtotal,
            Money tax,
            Money total) {}
}
