package dev.abone.contracts.peer;

import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * What the subscription service knows of days that some customers are to get back.
 *
 * @param waiting the subscriptions with a credit that waits for their next invoice
 */
public record DaysOwed(List<Unserved> unserved, List<Restart> restarts, List<UUID> waiting) {

    /** Days of a charge, counted from 1, that will never be served. What is left of them has not been credited. */
    @Schema(name = "UnservedDays")
    public record Unserved(UUID subscriptionId, UUID invoiceId, String description, int firstDay, int lastDay) {}

    /** From that day, the invoice of a restart pays for the plan in place of the earlier ones. */
    @Schema(name = "RestartDay")
    public record Restart(UUID subscriptionId, UUID invoiceId, LocalDate day) {}
}
