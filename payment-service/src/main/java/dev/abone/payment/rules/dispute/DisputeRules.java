package dev.abone.payment.rules.dispute;

import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.payment.Payment;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** What a provider's news does to a payment's disputes. */
public final class DisputeRules {
    private DisputeRules() {}

    /** One that staff entered by hand, or whose money went back before its case was named, is the same dispute. */
    public static Optional<Dispute> meantBy(Callback.DisputeNews news, List<Dispute> known) {
        return known.stream()
                .filter(dispute -> Objects.equals(dispute.providerDisputeId(), news.providerDisputeId()))
                .findFirst()
                .or(() -> known.stream()
                        .filter(dispute -> dispute.providerDisputeId() == null)
                        .findFirst());
    }

    public static Money amountOf(Callback.DisputeNews news, Payment payment) {
        return news.amount().currency().equals(payment.currency())
                ? news.amount().min(payment.amount())
                : payment.amount();
    }

    /**
     * @param known all the payment's disputes
     * @param mayIncludeRefunds the provider may count as lost what has been booked as a refund or under another case
     */
    public static Dispute heard(
            Dispute dispute,
            Callback.DisputeNews news,
            Payment payment,
            List<Dispute> known,
            boolean mayIncludeRefunds,
            LocalDate today) {
        Money cost = news.cost().currency().equals(payment.currency()) ? news.cost() : amountOf(news, payment);
        if (mayIncludeRefunds) {
            Money lostOtherwise = Money.sum(
                    payment.currency(),
                    known.stream()
                            .filter(other -> !other.id().equals(dispute.id()))
                            .toList(),
                    Dispute::cost);
            cost = cost.min(payment.amount().minus(payment.refundedAmount()).minus(lostOtherwise));
        }
        boolean costNothingMore = news.status() == Dispute.Status.LOST && !cost.isPositive();
        return dispute.with()
                .providerDisputeId(news.providerDisputeId())
                .amount(amountOf(news, payment))
                .deadline(
                        dispute.status() == Dispute.Status.OPEN && news.deadline() != null
                                ? news.deadline()
                                : dispute.deadline())
                .build()
                .decided(costNothingMore ? Dispute.Status.REFUNDED : news.status(), cost, today);
    }
}
