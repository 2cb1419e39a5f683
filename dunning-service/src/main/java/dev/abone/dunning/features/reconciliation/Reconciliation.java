package dev.abone.dunning.features.reconciliation;

import dev.abone.contracts.reconcile.Finding;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Where the services' records disagree, and what is booked against the rules and not settled.
 *
 * @param settled false if work was still in flight, which can be all that a discrepancy is
 * @param discrepancies at most 1,000 of each kind
 */
public record Reconciliation(List<Discrepancy> discrepancies, boolean settled, Instant checkedAt) {
    static final int MOST_OF_A_KIND = 1_000;

    /**
     * @param recordId of the first record that the detail names
     * @param customerId given for a finding, which staff can settle
     * @param amount what is at stake, with tax
     */
    public record Discrepancy(
            DiscrepancyKind kind,
            UUID recordId,
            String detail,
            @Nullable UUID customerId,
            @Nullable Currency currency,
            @Nullable Money amount) {
        static Discrepancy of(Check check, UUID recordId, String detail) {
            return new Discrepancy(DiscrepancyKind.valueOf(check.name()), recordId, detail, null, null, null);
        }

        static Discrepancy of(Finding found) {
            return new Discrepancy(
                    DiscrepancyKind.valueOf(found.kind().name()),
                    found.recordId(),
                    found.detail(),
                    found.customerId(),
                    found.currency(),
                    found.amount());
        }
    }
}
