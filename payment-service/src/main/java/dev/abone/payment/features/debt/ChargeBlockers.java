package dev.abone.payment.features.debt;

import static java.util.stream.Collectors.toMap;

import dev.abone.payment.features.provider.ProviderHalts;
import dev.abone.runtime.db.Sql;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/** What keeps an invoice from being charged, because money for it may be on its way. */
public final class ChargeBlockers {
    public static final String CHARGE = "charge_in_flight";
    public static final String CHECKOUT = "checkout_open";
    public static final String RECEIPT = "receipt_in_review";

    private static final String ALL = """
            (select invoice_id, '%s' as hold from payment where status in ('processing', 'authorized')
            union all select invoice_id, '%s' from checkout where status in ('open', 'in_review')
            union all select invoice_id, '%s' from receipt where status = 'submitted')""".formatted(CHARGE, CHECKOUT, RECEIPT);

    /**
     * The condition that nothing holds the invoice of the charge request {@code r}. The offset keeps it a probe of the indexes:
     * as a join, planned on yesterday's statistics, it would compare each request with each charge in flight.
     */
    public static final String NONE_ON_REQUEST =
            "not exists (select from " + ALL + " h where h.invoice_id = r.invoice_id offset 0)";

    /** The same, for going through a whole queue: the holds are read once. */
    public static final String NONE_ON_ANY_REQUEST =
            "r.invoice_id not in (select invoice_id from " + ALL + " h where invoice_id is not null)";

    record Hold(UUID invoiceId, String hold) {}

    private ChargeBlockers() {}

    /** Those whose automatic charge waits for a fault of the business's own to be mended. That keeps only dunning back. */
    static Uni<Set<UUID>> waitingForProvider(Sql sql, List<UUID> invoiceIds) {
        return sql.ids(
                "select invoice_id from charge_request r where invoice_id = any($1) and " + ProviderHalts.KEEP_WAITING,
                invoiceIds);
    }

    /** Of several, the first in the order above. */
    static Uni<Map<UUID, String>> on(Sql sql, List<UUID> invoiceIds) {
        return sql.query(
                        Hold.class,
                        "select invoice_id, min(hold) as hold from " + ALL + " h where invoice_id = any($1) group by 1",
                        invoiceIds)
                .map(holds -> holds.stream().collect(toMap(Hold::invoiceId, Hold::hold)));
    }
}
