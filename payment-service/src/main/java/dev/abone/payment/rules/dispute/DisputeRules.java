package dev.abone.payment.rules.dispute;

import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.payment.Payment;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a provider's news of a case does to a payment's disputes. */
public final class DisputeRules {
    private DisputeRules() {}

    /**
     * Gives all the payment's disputes as the news leaves them.
     *
     * @param mayIncludeRefunds the provider may count as lost what has been booked as a refund or under another case
     */
    public static List<Dispute> heard(
            Callback.DisputeNews news,
            Payment payment,
            List<Dispute> known,
            boolean mayIncludeRefunds,
            LocalDate today,
            Instant now) {
        Money amount = shareOf(payment, news.amount());
        Dispute dispute = meantBy(news, known)
                .orElseGet(() -> Dispute.open(payment, amount, news.reason(), news.deadline(), today, now));
        List<Dispute> others =
                known.stream().filter(other -> !other.id().equals(dispute.id())).toList();
        Money cost = news.cost().currency().equals(payment.currency()) ? news.cost() : amount;
        if (mayIncludeRefunds) {
            // What was booked as a bare reversal gives way to its case.
            cost = cost.min(leftOf(
                    payment,
                    others.stream().filter(other -> !other.standsForAReversal()).toList()));
        }
        boolean costNothingMore = news.status() == Dispute.Status.LOST && !cost.isPositive();
        Dispute changed = dispute.with()
                .providerDisputeId(news.providerDisputeId())
                .amount(amount)
                .deadline(
                        dispute.status() == Dispute.Status.OPEN && news.deadline() != null
                                ? news.deadline()
                                : dispute.deadline())
                .build()
                .decided(costNothingMore ? Dispute.Status.REFUNDED : news.status(), cost, today);
        return Stream.concat(others.stream(), Stream.of(changed)).toList();
    }

    /** An amount in another currency is taken for the whole payment. */
    public static Money shareOf(Payment payment, Money told) {
        return told.currency().equals(payment.currency()) ? told.min(payment.amount()) : payment.amount();
    }

    /** What has gone back neither as a refund nor under these disputes. */
    public static Money leftOf(Payment payment, List<Dispute> disputes) {
        return payment.amount()
                .minus(payment.refundedAmount())
                .minus(Money.sum(payment.currency(), disputes, Dispute::cost));
    }

    /** One that staff entered by hand, or whose money went back before its case was named, is the same dispute. */
    private static Optional<Dispute> meantBy(Callback.DisputeNews news, List<Dispute> known) {
        return known.stream()
                .filter(dispute -> news.providerDisputeId().equals(dispute.providerDisputeId()))
                .findFirst()
                .or(() -> known.stream()
                        .filter(dispute -> dispute.standsForAReversal()
                                ? dispute.status() == Dispute.Status.LOST
                                : dispute.providerDisputeId() == null)
                        .findFirst());
    }
}
