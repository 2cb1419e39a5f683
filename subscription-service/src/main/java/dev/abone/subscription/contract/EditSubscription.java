package dev.abone.subscription.contract;

import dev.abone.common.auth.Caller;
import dev.abone.common.db.Database;
import dev.abone.common.db.Tx;
import dev.abone.common.event.PaymentMethodData;
import dev.abone.common.input.Patch;
import dev.abone.common.problem.Problem;
import dev.abone.subscription.customer.PaymentMethods;
import dev.abone.subscription.customer.Sites;
import dev.abone.subscription.lifecycle.Cancelling;
import dev.abone.subscription.timeline.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

@Singleton
class EditSubscription {
    private final Database database;
    private final Timelines timelines;
    private final PaymentMethods methods;

    EditSubscription(Database database, Timelines timelines, PaymentMethods methods) {
        this.database = database;
        this.timelines = timelines;
        this.methods = methods;
    }

    /** The payment method that the subscription will have. It is looked up first, as its owner may have to be asked. */
    Uni<Optional<PaymentMethodData>> methodAfter(Caller caller, UUID id, Patch patch) {
        if (patch.touches("cost") && !caller.isAdmin()) {
            throw Problem.forbidden("Only an admin may set cost.");
        }
        return database.getOwn(caller, Timelines.SUBSCRIPTIONS, id)
                .chain(current -> methods.named(
                        caller, patch.applyTo(current, SubscriptionEdit.class).paymentMethodId()));
    }

    Uni<Subscription> edit(Tx tx, UUID id, Patch patch, Optional<PaymentMethodData> method) {
        return timelines.lock(tx, id).chain(timeline -> {
            Subscription before = timeline.subscription();
            Subscription after = patch.applyTo(before, SubscriptionEdit.class).applyTo(before, method);
            return Sites.named(tx, after.siteId(), after.customerId())
                    .chain(() -> timelines.surroundings(tx, after))
                    .invoke(surroundings -> timeline.edit(after, surroundings))
                    .invoke(() -> Cancelling.followAutoRenew(timeline))
                    .chain(() -> timelines.save(tx, timeline));
        });
    }
}
