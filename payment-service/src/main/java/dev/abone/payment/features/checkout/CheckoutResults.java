package dev.abone.payment.features.checkout;

import dev.abone.payment.features.method.PaymentMethods;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.model.checkout.Checkout;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.rules.charge.ChargeRules;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.LeasedQueue;
import dev.abone.runtime.db.Tx;
import dev.abone.values.code.CollectionMethod;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Takes a checkout's result from the provider, server to server. The browser and callbacks only say when to ask. */
@Singleton
public class CheckoutResults {
    private static final LeasedQueue<Checkout> QUEUE = new LeasedQueue<>(Checkouts.TABLE, "check_at", "check_at");

    private final Database database;
    private final LocalCustomerCopy customers;
    private final Checkouts checkouts;
    private final PaymentMethods methods;

    CheckoutResults(Database database, LocalCustomerCopy customers, Checkouts checkouts, PaymentMethods methods) {
        this.database = database;
        this.customers = customers;
        this.checkouts = checkouts;
        this.methods = methods;
    }

    public Uni<Boolean> step(ProviderConnection provider) {
        return QUEUE.claim(
                        database,
                        new Filter().equal("provider", provider.name()),
                        1,
                        BusinessClock.now(),
                        provider.timeouts().lease())
                .call(due -> Unis.inTurn(due, one -> refresh(provider, one)))
                .map(due -> !due.isEmpty());
    }

    Uni<Checkout> refresh(ProviderConnection provider, Checkout checkout) {
        String providerId = checkout.providerCheckoutId();
        Uni<Outcome> outcome = providerId == null
                ? Unis.of(new Outcome.Declined(Decline.SOFT, "not_opened"))
                : database.get(CustomerCopy.TABLE, checkout.customerId())
                        .chain(buyer -> provider.adapter()
                                .ask(() -> provider.adapter()
                                        .checkoutResult(
                                                checkouts.call(provider, checkout, buyer, "", ""), providerId)));
        return outcome.chain(
                found -> database.transaction(tx -> record(tx, provider, checkout, Outcome.ofLookUp(found))));
    }

    public Uni<Checkout> record(Tx tx, ProviderConnection provider, Checkout known, Outcome outcome) {
        tx.wake(ProviderWork.class);
        return customers
                .lock(tx, List.of(known.customerId()))
                .chain(() -> tx.lock(Checkouts.TABLE, known.id()))
                .chain(before -> pay(tx, provider, before, outcome)
                        .map(payment -> store(tx, before, after(before, outcome, payment, tx.now()))));
    }

    /** A payment whose amount is not the checkout's is staff's to look at, and the checkout stands back. */
    private static Checkout after(Checkout before, Outcome outcome, Optional<Payment> payment, Instant now) {
        Checkout after = before.answered(outcome, now);
        return payment.filter(Payment::needsReview)
                .map(odd -> after.with()
                        .status(Checkout.Status.FAILED)
                        .failureCode(odd.failureCode())
                        .build())
                .orElse(after);
    }

    private static Checkout store(Tx tx, Checkout before, Checkout after) {
        if (after.status() != before.status()) {
            before.status().requireMoveTo(after.status());
            return tx.change(
                    Checkouts.TABLE, before, after, "checkout." + after.status().code());
        }
        tx.update(Checkouts.TABLE, after);
        return after;
    }

    /** The payment has the checkout's id, so there is one however often the result is heard. */
    private Uni<Optional<Payment>> pay(Tx tx, ProviderConnection provider, Checkout checkout, Outcome outcome) {
        if (checkout.url() == null || !(outcome instanceof Outcome.Taken || outcome instanceof Outcome.Declined)) {
            return Unis.of(Optional.empty());
        }
        return tx.find(Payments.TABLE, checkout.id()).chain(earlier -> {
            Payment before = earlier.orElseGet(() -> Payment.of(
                            checkout.customerId(), checkout.invoiceId(), checkout.amount(), tx.today(), tx.now())
                    .id(checkout.id())
                    .method(CollectionMethod.CARD)
                    .provider(provider.name())
                    .checkout(true)
                    .status(PaymentStatus.PROCESSING)
                    .build());
            Payment after = ChargeRules.answered(before, outcome, provider.account(), provider.timeouts(), tx.now());
            Payment stored = earlier.isPresent() ? Payments.change(tx, before, after) : Payments.create(tx, after);
            boolean justPaid = stored.status() == PaymentStatus.SUCCEEDED
                    && !before.status().hasArrived();
            Outcome.SavedCard card = ((justPaid || checkout.awaitsCard())
                            && checkout.saveCard()
                            && outcome instanceof Outcome.Taken taken)
                    ? taken.card()
                    : null;
            return (card == null ? Unis.done() : methods.keep(tx, checkout.customerId(), provider.name(), card))
                    .replaceWith(Optional.of(stored));
        });
    }
}
