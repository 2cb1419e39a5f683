package dev.abone.contracts.peer;

import dev.abone.values.entity.Identified;
import java.time.LocalDate;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What the lines of a bank statement say, for the invoice service to find the invoices that they may be for.
 *
 * @param numbers invoice numbers
 * @param accountKeys what may be account numbers, in small letters and digits
 * @param amounts as decimals; one finds an invoice only if no other owes the same
 * @param paidIds invoices that count though they are not open
 */
public record InvoiceClues(
        Set<String> numbers, Set<String> accountKeys, Set<UUID> customerIds, Set<String> amounts, Set<UUID> paidIds) {

    /**
     * @param expectedFrom the earlier of its issue and its due date
     * @param periodStart of the period that it bills, if any
     */
    @Schema(name = "ClueMatch")
    public record Found(
            UUID id,
            String number,
            UUID customerId,
            String customerName,
            @Nullable String accountKey,
            LocalDate expectedFrom,
            @Nullable LocalDate periodStart,
            boolean soleAmount)
            implements Identified {}
}
