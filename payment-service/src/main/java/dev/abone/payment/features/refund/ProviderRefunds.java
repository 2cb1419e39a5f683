package dev.abone.payment.features.refund;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.peer.RefundOrder;
import dev.abone.payment.features.charge.Charges;
import dev.abone.payment.features.dispute.Disputes;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.refund.Refund;
import dev.abone.payment.rules.refund.RefundPairing;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Follows what a provider tells of a refund: one of Abone's that ends or fails after all, or one that was made in its panel. */
@Singleton
public class ProviderRefunds {
    private final Charges charges;
    private final Refunds refunds;
    private final InvoiceClient invoiceService;

    private final Database database;

    ProviderRefunds(Charges charges, Refunds refunds, InvoiceClient invoiceService, Database database) {
        this.database = database;
        this.charges = charges;
        this.refunds = refunds;
        this.invoiceService = invoiceService;
    }

    public Uni<Void> follow(Tx tx, ProviderConnection provider, Callback.RefundNews news) {
        return charges.lockArrived(tx, provider.name(), news.providerPaymentId())
                .chain(payments -> Unis.inTurn(
                        payments,
                        payment -> tx.list(Refunds.TABLE, "payment_id = $1", payment.id())
                                .chain(known -> follow(tx, provider, payment, known, news))));
    }

    /** For a provider that announces nothing, or whose callback was lost. Each refund is booked in a transaction of its own. */
    public Uni<Void> catchUp(ProviderConnection provider, Payment payment) {
        return provider.adapter()
                .reports()
                .refundsOf(payment.id(), requireNonNullElse(payment.providerPaymentId(), ""))
                .chain(listed -> database.list(Refunds.TABLE, "payment_id = $1", payment.id())
                        .map(known -> Stream.concat(
                                        listed.stream().filter(news -> news.outcome() instanceof Outcome.Declined),
                                        RefundPairing.unknown(listed, known).stream())
                                .toList()))
                .chain(news -> Unis.inTurn(
                        news, one -> database.transaction(provider.caller(), tx -> follow(tx, provider, one))));
    }

    private Uni<Void> follow(
            Tx tx, ProviderConnection provider, Payment payment, List<Refund> known, Callback.RefundNews news) {
        Optional<Refund> same = RefundPairing.named(news, known);
        if (same.isPresent()) {
            return refunds.change(tx, same.get(), (refund, paid) -> refund.heard(news, provider.timeouts(), tx.now()))
                    .replaceWithVoid();
        }
        Uni<Money> lost = provider.adapter().lossesMayIncludeRefunds()
                ? Disputes.lostOf(tx, payment)
                : Unis.of(Money.zero(payment.currency()));
        return lost.chain(booked -> book(
                tx,
                payment,
                known,
                news,
                payment.amount().minus(payment.refundedAmount()).minus(booked)));
    }

    /** @param left what of the payment is not yet booked as having gone back */
    private Uni<Void> book(Tx tx, Payment payment, List<Refund> known, Callback.RefundNews news, Money left) {

        if (!(news.outcome() instanceof Outcome.Taken)
                || !left.isPositive()
                || !news.amount().currency().equals(payment.currency())) {
            return Unis.done();
        }
        // That one may be this, or be refused because of this and leave its money on the balance for this to take.
        if (known.stream()
                .anyMatch(refund -> refund.status() == Refund.Status.PENDING && refund.providerRefundId() == null)) {
            throw Problem.unavailable("Another refund of this payment has no answer yet.");
        }
        RefundOrder order = new RefundOrder(
                idOf(payment, news),
                payment.asEvent(),
                payment.currency(),
                news.amount().min(left),
                null,
                tx.caller());
        return invoiceService
                .noteRefundMade(order)
                .map(noted -> Refunds.made(tx, noted, payment, news.providerRefundId()))
                .replaceWithVoid();
    }

    /** The same each time that it is heard of, so that a repeat after a crash finds what the invoice service has noted. It sorts by time, as other ids do. */
    private static UUID idOf(Payment payment, Callback.RefundNews news) {
        UUID digest = UUID.nameUUIDFromBytes((payment.id() + news.providerRefundId()).getBytes(UTF_8));
        long millis = Math.max(payment.createdAt().toEpochMilli(), news.madeAt().toEpochMilli());
        return new UUID(
                (millis << 16) | 0x7000 | (digest.getMostSignificantBits() & 0xfff), digest.getLeastSignificantBits());
    }
}
