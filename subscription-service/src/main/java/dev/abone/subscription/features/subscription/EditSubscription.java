package dev.abone.subscription.features.subscription;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Patch;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.lifecycle.CancellationRules;
import dev.abone.subscription.storage.PaymentMethodCopy;
import dev.abone.subscription.storage.Sites;
import dev.abone.subscription.storage.Timelines;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

@Singleton
class EditSubscription {
    private final Database database;
    private final Timelines timelines;
    private final PaymentMethodCopy methods;

    EditSubscription(Database database, Timelines timelines, PaymentMethodCopy methods) {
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
                    .chain(() -> timelines.context(tx, after))
                    .invoke(context -> timeline.edit(after, context))
                    .invoke(() -> CancellationRules.followAutoRenew(timeline))
                    .chain(() -> timelines.save(tx, timeline));
        });
    }
}
