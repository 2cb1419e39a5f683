package dev.abone.subscription.features.removal;

import static java.util.stream.Collectors.joining;

import dev.abone.contracts.client.AnyServiceClient;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.contracts.privacy.Ties;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.peer.Peers;
import dev.abone.runtime.privacy.PersonalData;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.Sites;
import dev.abone.subscription.storage.Timelines;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.UUID;

/** Deletes softly what was entered by mistake and never billed, and erases customers who have left. */
@Singleton
public class Removals {
    private final Timelines timelines;
    private final PersonalData data;
    private final Peers peers;

    Removals(Timelines timelines, PersonalData data, Peers peers) {
        this.peers = peers;
        this.timelines = timelines;
        this.data = data;
    }

    public Uni<List<Ties>> ties(UUID customerId) {
        return Uni.join()
                .all(
                        peers.client(Service.INVOICE, AnyServiceClient.class).ties(customerId),
                        peers.client(Service.PAYMENT, AnyServiceClient.class).ties(customerId))
                .andFailFast();
    }

    public Uni<Subscription> deleteSubscription(Tx tx, UUID id) {
        return timelines
                .lock(tx, id)
                .call(() -> tx.exists("select from bill where subscription_id = $1", id)
                        .invoke(billed -> refuseInvoiced(billed, "subscription")))
                .invoke(timeline -> refuseInvoiced(!timeline.newBills().isEmpty(), "subscription"))
                .invoke(timeline -> timeline.change(
                        timeline.subscription().deleted(tx.today(), tx.now()), SubscriptionData.DELETED))
                .chain(timeline -> timelines.save(tx, timeline));
    }

    public Uni<Site> deleteSite(Tx tx, UUID id) {
        return tx.lockOwn(Sites.TABLE, id)
                .call(() -> tx.ids("select id from subscription where site_id = $1 and deleted_at is null", id)
                        .call(ids -> Unis.inTurn(ids, one -> deleteSubscription(tx, one))))
                .map(site -> tx.change(Sites.TABLE, site, site.withDeletedAt(tx.now()), "site.deleted"));
    }

    /** With their sites and subscriptions. {@code ties} are what the other services have said. */
    public Uni<Customer> deleteCustomer(Tx tx, UUID id, List<Ties> ties) {
        return tx.lockOwn(Customers.TABLE, id)
                .invoke(() -> refuseInvoiced(ties.stream().anyMatch(Ties::inBooks), "customer"))
                .invoke(() -> requireSettled(ties))
                .call(() -> tx.exists("select from credit_purchase where customer_id = $1", id)
                        .invoke(bought -> refuseInvoiced(bought, "customer")))
                .call(() -> tx.ids("select id from subscription where customer_id = $1 and deleted_at is null", id)
                        .call(ids -> Unis.inTurn(ids, one -> deleteSubscription(tx, one))))
                .call(() -> tx.ids("select id from site where customer_id = $1 and deleted_at is null", id)
                        .call(ids -> Unis.inTurn(ids, one -> deleteSite(tx, one))))
                .map(customer -> Customers.store(tx, customer, customer.withDeletedAt(tx.now()), CustomerData.DELETED));
    }

    /** Asking again erases again, and so takes away what has come in since. */
    Uni<Customer> erase(Tx tx, UUID id, List<Ties> ties) {
        return tx.lock(Customers.TABLE, id)
                .call(() -> tx.exists("select from subscription where customer_id = $1 and " + Timelines.LIVE, id)
                        .invoke(live -> requireSettled(
                                live ? List.of(new Ties(false, "a subscription that has not ended")) : ties)))
                .call(() -> tx.exists(
                                "select from bill b join subscription s on s.id = b.subscription_id where s.customer_id = $1 and b.status in ('pending', 'failed')",
                                id)
                        .invoke(open -> requireSettled(open ? List.of(new Ties(true, "an open invoice")) : List.of())))
                .call(() -> data.erase(tx, id))
                .map(before -> {
                    // The audit row is to show that they were erased, and not once more who they were.
                    Customer blank = before.blanked();
                    Customer erased = tx.change(
                            Customers.TABLE,
                            blank.withErasedAt(null),
                            blank.withErasedAt(tx.now()),
                            CustomerData.ERASED.name());
                    tx.update(Customers.TABLE, erased);
                    tx.publish(CustomerData.ERASED, erased.asEvent());
                    return erased;
                });
    }

    private static void refuseInvoiced(boolean invoiced, String what) {
        if (invoiced) {
            throw Problem.conflict(
                    "has_invoices",
                    "A " + what + " with invoices or payments cannot be deleted. "
                            + (what.equals("customer") ? "They can be erased." : "It can be cancelled."));
        }
    }

    private static void requireSettled(List<Ties> ties) {
        String open =
                ties.stream().map(Ties::unsettled).filter(Objects::nonNull).collect(joining(" and "));
        if (!open.isEmpty()) {
            throw Problem.conflict("customer_unsettled", "The customer still has " + open + ".");
        }
    }
}
