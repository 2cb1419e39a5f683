package dev.abone.contracts.peer;

import dev.abone.values.time.Period;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What the lines of a bank statement say, for the subscription service to tell whose accounts they name, and what those customers paid
 * before Abone.
 *
 * @param accountKeys what may be account numbers, in small letters and digits
 * @param days in which a ticked period must lie, at least in part
 */
public record AccountClues(Set<String> accountKeys, Set<UUID> customerIds, Period days) {

    @Schema(name = "AccountsFound")
    public record Found(List<Holder> holders, List<Tick> ticks) {}

    @Schema(name = "AccountHolder")
    public record Holder(String accountKey, UUID customerId, String customerName) {}

    /**
     * A period that the spreadsheet marks as paid. It has neither an invoice nor a payment.
     *
     * @param tickedBy the day of the last import
     */
    @Schema(name = "TickedPeriod")
    public record Tick(
            UUID customerId,
            @Nullable String accountKey,
            LocalDate start,
            LocalDate end,
            Currency currency,
            BigDecimal total,
            LocalDate tickedBy) {}
}
