package dev.abone.payment.features.dispute;

import dev.abone.contracts.event.DisputeData;
import dev.abone.payment.features.charge.Charges;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.rules.dispute.DisputeRules;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;

@Singleton
public class Disputes {
    static final Table<Dispute> TABLE = Table.of("dispute", Dispute.class);

    private final Charges charges;

    Disputes(Charges charges) {
        this.charges = charges;
    }

    public Uni<Void> follow(Tx tx, ProviderConnection provider, Callback.DisputeNews news) {
        return charges.arrived(tx, provider.name(), news.providerPaymentId())
                .chain(known -> charges.lock(tx, known))
                .chain(payments -> Unis.inTurn(
                        payments,
                        payment -> tx.list(TABLE, "payment_id = $1 order by id", payment.id())
                                .invoke(known -> follow(tx, provider, payment, known, news))));
    }

    /** A provider tells of a chargeback's money and of its case apart, in any order. Where there is a case, its outcome books the money. */
    private static void follow(
            Tx tx, ProviderConnection provider, Payment payment, List<Dispute> known, Callback.DisputeNews news) {
        if (news.providerDisputeId() == null && !known.isEmpty()) {
            return;
        }
        Dispute dispute = DisputeRules.meantBy(news, known)
                .orElseGet(() -> create(
                        tx,
                        Dispute.open(
                                payment,
                                DisputeRules.amountOf(news, payment),
                                news.reason(),
                                news.deadline(),
                                tx.today(),
                                tx.now()),
                        payment));
        store(
                tx,
                dispute,
                DisputeRules.heard(
                        dispute, news, payment, known, provider.adapter().lossesMayIncludeRefunds(), tx.today()),
                payment);
    }

    public static Uni<Money> lostOf(Sql sql, Payment payment) {
        return sql.list(TABLE, "payment_id = $1", payment.id())
                .map(all -> Money.sum(payment.currency(), all, Dispute::cost));
    }

    Uni<Dispute> openByHand(Tx tx, UUID paymentId, DisputeResource.NewDispute input) {
        return charges.lock(tx, paymentId)
                .invoke(payment -> payment.require(
                        payment.status().hasArrived() && payment.status() != PaymentStatus.REVERSED, "disputed"))
                .call(() -> tx.exists("select from dispute where payment_id = $1 and status = 'open'", paymentId)
                        .chain(open -> open
                                ? Uni.createFrom()
                                        .failure(Problem.conflict(
                                                "dispute_open", "The payment has an open dispute already."))
                                : Unis.done()))
                .map(payment -> create(
                        tx,
                        Dispute.open(
                                        payment,
                                        input.amountOf(payment),
                                        input.reason(),
                                        input.deadline(),
                                        tx.today(),
                                        tx.now())
                                .withEvidence(input.evidence()),
                        payment));
    }

    Uni<Dispute> change(Tx tx, UUID id, BiFunction<Dispute, Payment, Dispute> edit) {
        return tx.get(TABLE, id)
                .chain(known -> charges.lock(tx, known.paymentId()))
                .chain(payment ->
                        tx.get(TABLE, id).map(dispute -> store(tx, dispute, edit.apply(dispute, payment), payment)));
    }

    private static Dispute create(Tx tx, Dispute dispute, Payment payment) {
        tx.publish(
                DisputeData.OPENED, tx.create(TABLE, dispute, "dispute.opened").asEvent(payment));
        return dispute;
    }

    private static Dispute store(Tx tx, Dispute before, Dispute changed, Payment payment) {
        Dispute after = tx.change(
                TABLE,
                before,
                changed,
                changed.status() == before.status()
                        ? "dispute.updated"
                        : "dispute." + changed.status().code());
        if (after.status() != before.status() || !after.cost().equals(before.cost())) {
            tx.publish(
                    before.status() == Dispute.Status.OPEN ? DisputeData.CLOSED : DisputeData.REVISED,
                    after.asEvent(payment));
        }
        return after;
    }
}
