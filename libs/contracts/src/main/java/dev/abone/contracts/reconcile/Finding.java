package dev.abone.contracts.reconcile;

import dev.abone.values.code.Coded;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Money that is booked against the rules, though all records of it agree.
 *
 * @param recordId an invoice's, a credit note's or a coupon use's. A record has at most one finding of a kind
 * @param amount what is at stake; null where it is no sum of money
 */
@Schema(name = "ReconciliationFinding")
public record Finding(
        Kind kind,
        UUID recordId,
        UUID customerId,
        @Nullable Currency currency,
        @Nullable Money amount,
        String detail) {

    @Schema(name = "FindingKind")
    public enum Kind implements Coded {
        LINE_OVERCREDITED,
        UNFUNDED_BALANCE,
        SECOND_CREDIT_NOTE,
        LOST_CREDIT,
        MISSED_DISCOUNT,
        FEE_WITHOUT_DEBT,
        COUPON_WITHOUT_INVOICE
    }

    /** The next customers after an id; or, with {@code customerIds}, just those. */
    @Schema(name = "FindingScope")
    public record Scope(@Nullable UUID after, @Nullable List<UUID> customerIds) {
        public static final int MOST_CUSTOMERS = 1_000;
    }

    /** @param last the customer to go on after; null where there are no more */
    @Schema(name = "FindingBatch")
    public record Batch(List<Finding> findings, @Nullable UUID last) {}
}
