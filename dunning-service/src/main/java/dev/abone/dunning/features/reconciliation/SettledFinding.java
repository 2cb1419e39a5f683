package dev.abone.dunning.features.reconciliation;

import dev.abone.contracts.reconcile.Finding;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A finding that staff have dealt with. It is listed again if its amount changes. */
public record SettledFinding(
        UUID id,
        Finding.Kind kind,
        UUID recordId,
        UUID customerId,
        @Nullable Currency currency,
        @Nullable Money amount,
        String note,
        Instant createdAt)
        implements Identified, CustomerOwned {

    static SettledFinding of(Finding found, String note, Instant now) {
        return new SettledFinding(
                Ids.next(),
                found.kind(),
                found.recordId(),
                found.customerId(),
                found.currency(),
                found.amount(),
                note.strip(),
                now);
    }

    /** Settling gives a coupon's use back, so one that is found afterwards has been lost anew. */
    boolean covers(Finding found) {
        return kind == found.kind()
                && recordId.equals(found.recordId())
                && amount != null
                && amount.equals(found.amount());
    }
}
