package dev.abone.payment.features.dispute;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.DisputeData;
import dev.abone.payment.features.charge.Charges;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.dispute.ProviderReversal;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.rules.dispute.DisputeRules;
import dev.abone.payment.rules.dispute.ReversalRules;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

@Singleton
public class Disputes {
    public static final Table<Dispute> TABLE = Table.of("dispute", Dispute.class);
    private static final Table<ProviderReversal> REVERSALS = Table.of("provider_reversal", ProviderReversal.class);

    private record Loaded(Payment payment, List<Dispute> disputes, List<ProviderReversal> reversals) {}

    private final Charges charges;
    private final Settings settings;

    Disputes(Charges charges, Settings settings) {
        this.charges = charges;
        this.settings = settings;
    }

    public Uni<Void> follow(Tx tx, ProviderConnection provider, Callback.DisputeNews news) {
        return onPayment(
                tx,
                provider,
                news.providerPaymentId(),
                known -> settle(
                        tx,
                        known,
                        DisputeRules.heard(
                                news,
                                known.payment(),
                                known.disputes(),
                                provider.adapter().lossesMayIncludeRefunds(),
                                tx.today(),
                                tx.now()),
                        known.reversals()));
    }

    public Uni<Void> follow(Tx tx, ProviderConnection provider, Callback.ReversalNews news) {
        LocalDate madeOn = news.madeAt() == null
                ? tx.today()
                : Dates.earlier(LocalDate.ofInstant(news.madeAt(), settings.timeZone()), tx.today());
        return onPayment(tx, provider, news.providerPaymentId(), known -> {
            Payment payment = known.payment();
            if (news.amount().isPositive()
                    && known.reversals().stream()
                            .noneMatch(earlier -> earlier.providerReversalId().equals(news.providerReversalId()))) {
                ProviderReversal reversal = new ProviderReversal(
                        Ids.next(),
                        payment.id(),
                        news.providerReversalId(),
                        payment.currency(),
                        DisputeRules.shareOf(payment, news.amount()),
                        madeOn);
                tx.insert(REVERSALS, reversal);
                settle(
                        tx,
                        known,
                        known.disputes(),
                        Stream.concat(known.reversals().stream(), Stream.of(reversal))
                                .toList());
            }
        });
    }

    private Uni<Void> onPayment(Tx tx, ProviderConnection provider, String providerPaymentId, Consumer<Loaded> decide) {
        return charges.lockArrived(tx, provider.name(), providerPaymentId)
                .chain(payments ->
                        Unis.inTurn(payments, payment -> load(tx, payment).invoke(decide)));
    }

    private static Uni<Loaded> load(Tx tx, Payment payment) {
        return tx.list(TABLE, "payment_id = $1 order by id", payment.id())
                .chain(disputes -> tx.list(REVERSALS, "payment_id = $1", payment.id())
                        .map(reversals -> new Loaded(payment, disputes, reversals)));
    }

    /** Losses that shrink go first, so that the books never hear of more being lost than was paid. */
    private static void settle(Tx tx, Loaded known, List<Dispute> heard, List<ProviderReversal> reversals) {
        Payment payment = known.payment();
        List<Dispute> settled = ReversalRules.settled(payment, heard, reversals, tx.today(), tx.now());
        Map<UUID, Dispute> before = new HashMap<>(Identified.byId(known.disputes()));
        settled.forEach(
                dispute -> before.computeIfAbsent(dispute.id(), fresh -> create(tx, dispute.undecided(), payment)));
        Function<Dispute, Dispute> stored = dispute -> requireNonNull(before.get(dispute.id()));
        settled.stream()
                .sorted(comparing(
                        dispute -> dispute.cost().minus(stored.apply(dispute).cost())))
                .forEach(dispute -> store(tx, stored.apply(dispute), dispute, payment));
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
        before.status().requireMoveTo(changed.status());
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
