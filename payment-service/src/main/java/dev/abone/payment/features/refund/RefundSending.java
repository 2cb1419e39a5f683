package dev.abone.payment.features.refund;

import static java.util.Objects.requireNonNullElse;

import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.payment.model.provider.RefundCall;
import dev.abone.payment.model.refund.Refund;
import dev.abone.payment.rules.refund.RefundPairing;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.LeasedQueue;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Sends a provider its refunds, and looks up those that have no clear answer. */
@Singleton
public class RefundSending {
    private static final LeasedQueue<Refund> QUEUE = new LeasedQueue<>(Refunds.TABLE, "check_at", "check_at");

    /** A refund whose sending, or whose next look-up, has been written down. */
    private record Claim(Refund refund, Payment payment, boolean toSend, boolean repeat) {}

    private final Database database;
    private final Refunds refunds;

    RefundSending(Database database, Refunds refunds) {
        this.database = database;
        this.refunds = refunds;
    }

    public Uni<Boolean> step(ProviderConnection provider) {
        return database.transaction(tx -> QUEUE.claim(
                                tx,
                                new Filter().equal("provider", provider.name()).where("status = 'pending'"),
                                1,
                                tx.now(),
                                provider.timeouts().lease())
                        .chain(due -> due.isEmpty()
                                ? Unis.of(Optional.<Claim>empty())
                                : claim(tx, provider, due.get(0)).map(Optional::of)))
                .chain(claim -> claim.isEmpty()
                        ? Unis.of(false)
                        : carryOut(provider, claim.get()).replaceWith(true));
    }

    private static Uni<Claim> claim(Tx tx, ProviderConnection provider, Refund due) {
        Refund claimed = due.sentAt() == null
                ? due.withSending(due.sending().sent(provider.timeouts(), tx.now()))
                : due.withAnswered(false);
        tx.update(Refunds.TABLE, claimed);
        return tx.get(Payments.TABLE, due.paymentId())
                .map(payment -> new Claim(claimed, payment, due.sentAt() == null, due.answered()));
    }

    private Uni<Refund> carryOut(ProviderConnection provider, Claim claim) {
        Refund refund = claim.refund();
        Instant askedAt = BusinessClock.now();
        boolean send = claim.toSend() && refund.sending().maySendAt(askedAt, provider.timeouts());
        RefundCall call = new RefundCall(
                refund.id(),
                claim.payment().id(),
                claim.payment().providerPaymentId(),
                refund.amount(),
                refund.providerRefundId(),
                Duration.between(refund.createdAt(), askedAt));
        return provider.adapter()
                .ask(() -> send
                        ? madeInThePanel(provider, claim)
                                .chain(made -> made.isPresent() ? Unis.of(made.get()) : send(provider, claim, call))
                        : provider.adapter().lookUpRefund(call).map(Outcome::ofLookUp))
                .chain(outcome -> database.transaction(tx -> refunds.change(
                        tx,
                        refund,
                        (current, payment) -> answered(current, refund, outcome, provider.timeouts(), askedAt))));
    }

    /** The listing has taken time, in which another replica may have been given the refund. */
    private static Uni<Outcome> send(ProviderConnection provider, Claim claim, RefundCall call) {
        return claim.refund().sending().maySendAt(BusinessClock.now(), provider.timeouts())
                ? provider.adapter().sendRefund(call, claim.repeat())
                : Unis.of(Outcome.UNKNOWN);
    }

    /** Staff may have made this refund at the provider, and now be entering it here. A provider that cannot list refunds does not hold it up. */
    private Uni<Optional<Outcome>> madeInThePanel(ProviderConnection provider, Claim claim) {
        Payment payment = claim.payment();
        return provider.adapter()
                .reports()
                .refundsOf(payment.id(), requireNonNullElse(payment.providerPaymentId(), ""))
                .ifNoItem()
                .after(provider.timeouts().timeout().dividedBy(2))
                .fail()
                .onFailure()
                .recoverWithItem(List.of())
                .chain(listed -> database.list(Refunds.TABLE, "payment_id = $1", payment.id())
                        .map(known -> RefundPairing.madeAs(claim.refund(), listed, known)));
    }

    /** That nothing was done speaks only of the sending that was asked about. */
    private static Refund answered(
            Refund current, Refund asked, Outcome outcome, ProviderTimeouts timeouts, Instant askedAt) {
        boolean stale = (outcome instanceof Outcome.NotFound || outcome instanceof Outcome.NotDone)
                && !Objects.equals(current.sentAt(), asked.sentAt());
        return stale ? current : current.answered(outcome, timeouts, askedAt);
    }
}
