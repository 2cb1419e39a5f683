package dev.abone.subscription.contract;

import dev.abone.common.db.Tx;
import dev.abone.common.event.PaymentMethodData;
import dev.abone.common.problem.Problem;
import dev.abone.subscription.customer.Customers;
import dev.abone.subscription.customer.Sites;
import dev.abone.subscription.timeline.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;

@Singleton
class CreateSubscription {
    private final Timelines timelines;
    private final VatDefaults vat;

    CreateSubscription(Timelines timelines, VatDefaults vat) {
        this.timelines = timelines;
        this.vat = vat;
    }

    /** What is already due is invoiced at once. */
    Uni<Subscription> create(Tx tx, NewSubscription input, Optional<PaymentMethodData> method) {
        if (input.cost() != null && !tx.caller().isAdmin()) {
            throw Problem.forbidden("Only an admin may set cost.");
        }
        return tx.getOwn(tx.caller(), Customers.TABLE, input.customerId())
                .call(() -> Sites.named(tx, input.siteId(), input.customerId()))
                .map(customer -> Presets.apply(input, customer.currency(), method, vat::rateFor, tx.today(), tx.now()))
                .chain(subscription -> timelines.start(tx, subscription));
    }
}
