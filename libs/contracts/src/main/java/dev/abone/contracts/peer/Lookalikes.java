package dev.abone.contracts.peer;

import java.math.BigDecimal;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Asks the invoice service for the open invoices that a payer may have meant, had they mistyped a digit.
 *
 * @param keys invoice numbers, and account numbers in small letters and digits
 */
public record Lookalikes(Set<String> keys) {

    @Schema(name = "Lookalike")
    public record Found(String key, UUID customerId, String customerName, BigDecimal balance) {}
}
