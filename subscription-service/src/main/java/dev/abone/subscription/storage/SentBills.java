package dev.abone.subscription.storage;

import dev.abone.contracts.peer.BillOrder;
import dev.abone.runtime.db.Sql;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.UUID;

/** What has been asked of the invoice service, and may not have reached it yet. */
public final class SentBills {
    /** Longer than events are expected to wait for a broker that is down. */
    private static final int DAYS_ON_THE_WAY = 7;

    private static final String UNCONFIRMED = """
            subscription_id = any($1) and (status in ('pending', 'failed') and invoice_version = 0 or closed_on >= $2) order by id""";

    private SentBills() {}

    /** Oldest first. */
    public static Uni<List<BillOrder>> of(Sql sql, Collection<UUID> subscriptionIds, LocalDate today) {
        return sql.list(Timelines.BILLS, UNCONFIRMED, subscriptionIds, today.minusDays(DAYS_ON_THE_WAY))
                .map(bills -> bills.stream()
                        .flatMap(bill -> bill.orders(today).stream())
                        .toList());
    }
}
