package dev.abone.payment.rules.refund;

import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.refund.Refund;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Tells which of the refunds that a provider lists for a payment are Abone's. */
public final class RefundPairing {
    private RefundPairing() {}

    public static Optional<Refund> named(Callback.RefundNews news, List<Refund> known) {
        return known.stream()
                .filter(refund -> refund.id().equals(news.reference())
                        || news.providerRefundId().equals(refund.providerRefundId()))
                .findFirst();
    }

    /**
     * Those that have succeeded and that Abone does not have. Not every provider shows Abone's reference, so a refund of Abone's that the
     * list does not name is taken to be one of the same amount.
     */
    public static List<Callback.RefundNews> unknown(List<Callback.RefundNews> listed, List<Refund> known) {
        List<Refund> unnamed = new ArrayList<>(known.stream()
                .filter(refund -> refund.status() == Refund.Status.SUCCEEDED)
                .toList());
        listed.forEach(news -> named(news, known).ifPresent(unnamed::remove));
        List<Callback.RefundNews> unknown = new ArrayList<>();
        for (Callback.RefundNews news : listed) {
            if (news.outcome() instanceof Outcome.Taken && named(news, known).isEmpty()) {
                unnamed.stream()
                        .filter(refund -> refund.amount().equals(news.amount()))
                        .findFirst()
                        .ifPresentOrElse(unnamed::remove, () -> unknown.add(news));
            }
        }
        return unknown;
    }

    /** One of the same amount that Abone does not have, unless another of Abone's is under way and may be that. */
    public static Optional<Outcome> madeAs(Refund wanted, List<Callback.RefundNews> listed, List<Refund> known) {
        boolean twinUnderWay = known.stream()
                .anyMatch(other -> !other.id().equals(wanted.id())
                        && other.status() == Refund.Status.PENDING
                        && other.sentAt() != null
                        && other.amount().equals(wanted.amount()));
        return unknown(listed, known).stream()
                .filter(news -> !twinUnderWay && news.amount().equals(wanted.amount()))
                .findFirst()
                .map(Callback.RefundNews::outcome);
    }
}
