package dev.abone.invoice.features.finding;

import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.peer.DaysOwed;
import dev.abone.contracts.reconcile.Finding;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.finding.Evidence;
import dev.abone.invoice.storage.Coupons;
import dev.abone.invoice.storage.CreditNotes;
import dev.abone.invoice.storage.Invoices;
import dev.abone.invoice.storage.Ledger;
import dev.abone.invoice.storage.Reservations;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** Finds what is wrong with some customers' credits and discounts. Most subscriptions have neither, and their documents are not loaded. */
@Singleton
class CreditSearch {
    /** The ids of subscriptions, and of invoices that have none. */
    private static final String SUSPECTS = """
            select coalesce(subscription_id, invoice_id) from credit_note where customer_id = any($1)
            union select subscription_id from invoice i where customer_id = any($1) and subscription_id is not null
                and (lines::text ~ '"amount": ?"-'
                    or period is null and coupon_code is null and subscription_id in (select subscription_id from coupon_use where customer_id = any($1)))""";

    private static final String INVOICES =
            "(subscription_id = any($1) or id = any($1)) and status <> 'draft' order by created_at, id";
    private static final String NOTES = "customer_id = any($1) order by created_at, id";
    private static final String ENTRIES = "customer_id = any($1) and 'customer_credit' in (debit, credit) order by id";
    private static final String REFUNDS =
            "payment_id in (select id from allocation where invoice_id = any($1)) order by id";

    private final Database database;
    private final SubscriptionClient subscriptionService;

    CreditSearch(Database database, SubscriptionClient subscriptionService) {
        this.database = database;
        this.subscriptionService = subscriptionService;
    }

    Uni<List<Finding>> among(List<UUID> customerIds) {
        return subscriptionService
                .daysOwed(customerIds)
                .chain(owed -> database.snapshot(tx -> tx.bePatient()
                                .chain(() -> suspects(tx, customerIds, owed))
                                .chain(suspects -> load(tx, customerIds, suspects)))
                        .map(evidence -> evidence.findings(owed)));
    }

    private static Uni<Set<UUID>> suspects(Tx tx, List<UUID> customerIds, DaysOwed owed) {
        return tx.ids(SUSPECTS, customerIds)
                .invoke(ids -> owed.unserved().forEach(days -> ids.add(days.subscriptionId())))
                .invoke(ids -> owed.restarts().forEach(restart -> ids.add(restart.subscriptionId())));
    }

    private static Uni<Evidence> load(Tx tx, List<UUID> customerIds, Set<UUID> suspects) {
        return tx.list(Invoices.TABLE, INVOICES, suspects).chain(invoices -> {
            Set<UUID> customers = invoices.stream().map(Invoice::customerId).collect(toSet());
            return Uni.combine()
                    .all()
                    .unis(
                            tx.list(CreditNotes.TABLE, NOTES, customerIds),
                            tx.list(Ledger.ENTRIES, ENTRIES, customers),
                            tx.list(
                                    Reservations.TABLE,
                                    REFUNDS,
                                    invoices.stream().map(Invoice::id).toList()),
                            tx.list(
                                    Coupons.USES,
                                    "customer_id = any($1) and subscription_id is not null order by id",
                                    customers))
                    .with((notes, entries, refunds, uses) -> new Evidence(invoices, notes, entries, refunds, uses));
        });
    }
}
