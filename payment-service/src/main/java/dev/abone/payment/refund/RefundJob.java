package dev.abone.payment.refund;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.common.clock.BusinessClock;
import dev.abone.common.db.Database;
import dev.abone.common.db.Tx;
import dev.abone.common.job.Job;
import dev.abone.common.job.Steps;
import dev.abone.payment.provider.CardProvider;
import dev.abone.payment.provider.Outcome;
import dev.abone.payment.provider.Patience;
import dev.abone.payment.provider.Providers;
import dev.abone.payment.receipt.Payment;
import dev.abone.payment.receipt.Payments;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** Sends refunds to their provider, and looks up those that have no clear answer. */
@Singleton
class RefundJob implements Job.Counted {
    private static final String DUE =
            "status = 'pending' and check_at <= $1 order by check_at limit 1 for no key update skip locked";

    /** A refund whose sending, or whose next look-up, has been written down. */
    private record Claim(Refund refund, Payment payment, boolean toSend) {}

    private final Database database;
    private final Providers providers;
    private final Refunds refunds;

    RefundJob(Database database, Providers providers, Refunds refunds) {
        this.database = database;
        this.providers = providers;
        this.refunds = refunds;
    }

    @Override
    public Uni<Boolean> step() {
        return database.transaction(this::claim)
                .chain(claim -> claim.isEmpty()
                        ? Steps.of(false)
                        : carryOut(claim.get()).replaceWith(true));
    }

    @Override
    public Uni<Long> pending() {
        return database.number("select count(*) from refund where status = 'pending' and not needs_review");
    }

    private Uni<Optional<Claim>> claim(Tx tx) {
        return tx.first(Refunds.TABLE, DUE, tx.now())
                .chain(due -> due.isEmpty()
                        ? Steps.of(Optional.empty())
                        : tx.get(Payments.TABLE, due.get().paymentId())
                                .map(payment -> Optional.of(claim(tx, due.get(), payment))));
    }

    private Claim claim(Tx tx, Refund due, Payment payment) {
        Refund claimed = due.with()
                .sentAt(requireNonNullElse(due.sentAt(), tx.now()))
                .checkAt(tx.now().plus(providers.of(payment).patience().resendAfter()))
                .build();
        tx.update(Refunds.TABLE, claimed);
        return new Claim(claimed, payment, due.sentAt() == null);
    }

    private Uni<Refund> carryOut(Claim claim) {
        CardProvider provider = providers.of(claim.payment());
        Refund refund = claim.refund();
        Instant askedAt = BusinessClock.now();
        boolean send = claim.toSend() && provider.patience().allowsSending(requireNonNull(refund.sentAt()), askedAt);
        CardProvider.RefundCall call = new CardProvider.RefundCall(
                refund.id(), claim.payment().id(), claim.payment().providerPaymentId(), refund.amount());
        return Providers.answer(
                        provider,
                        () -> send ? provider.refund(call) : provider.lookUpRefund(call),
                        new Outcome.Unknown())
                .chain(outcome -> database.transaction(tx -> refunds.change(
                        tx,
                        refund,
                        (current, payment) -> answered(current, refund, outcome, provider.patience(), askedAt))));
    }

    /** "No such refund" speaks only of the sending that was asked about. */
    private static Refund answered(Refund current, Refund asked, Outcome outcome, Patience patience, Instant askedAt) {
        boolean stale = outcome instanceof Outcome.NotFound && !Objects.equals(current.sentAt(), asked.sentAt());
        return stale ? current : current.answered(outcome, patience, askedAt);
    }
}
