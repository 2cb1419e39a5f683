package dev.abone.subscription.storage;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.usagecredit.CreditMovement;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A customer's credits are the balance after their latest movement. The caller holds the customer's row lock. */
public final class UsageCreditLedger {
    public static final Table<CreditMovement> TABLE = Table.of("credit_movement", CreditMovement.class);

    private UsageCreditLedger() {}

    public static Uni<Optional<CreditMovement>> move(
            Tx tx,
            UUID customerId,
            long quantity,
            CreditMovement.Reason reason,
            @Nullable UUID causeId,
            @Nullable String description) {
        if (quantity == 0) {
            return Unis.of(Optional.empty());
        }
        return tx.first(TABLE, "customer_id = $1 order by seq desc limit 1", customerId)
                .map(latest -> latest.map(CreditMovement::balanceAfter).orElse(0L) + quantity)
                .map(balance -> new CreditMovement(
                        Ids.next(), customerId, tx.today(), quantity, balance, reason, causeId, description, tx.now()))
                .map(movement -> Optional.of(tx.create(TABLE, movement, "credits." + reason.code())));
    }
}
