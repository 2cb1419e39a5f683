package dev.abone.payment.rules.dispute;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.partitioningBy;

import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.dispute.ProviderReversal;
import dev.abone.payment.model.payment.Payment;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A provider tells of a chargeback's money and of its case apart, in any order, and neither names the other. So a case is taken to account
 * for the reversals made until it closed, up to its amount, and a lost one also for its cost after that. The case's outcome books those.
 * Whatever is left is lost under a dispute of its own.
 */
public final class ReversalRules {
    private ReversalRules() {}

    /** Gives all the payment's disputes, so that they book each of its reversals once. */
    public static List<Dispute> settled(
            Payment payment, List<Dispute> disputes, List<ProviderReversal> reversals, LocalDate today, Instant now) {
        if (reversals.isEmpty()) {
            return disputes;
        }
        Map<Boolean, List<Dispute>> bare = disputes.stream()
                .collect(partitioningBy(
                        dispute -> dispute.standsForAReversal() && dispute.status() == Dispute.Status.LOST));
        List<Dispute> cases = bare.getOrDefault(false, List.of());
        Money toBook = unaccounted(payment, cases, reversals)
                .min(DisputeRules.leftOf(payment, cases))
                .atLeastZero();
        List<Dispute> settled = new ArrayList<>(cases);
        for (Dispute booked : bare.getOrDefault(true, List.of())) {
            Money kept = booked.cost().min(toBook);
            settled.add(
                    kept.isZero()
                            ? booked.decided(Dispute.Status.WITHDRAWN, kept, today)
                            : booked.withAmount(kept).decided(Dispute.Status.LOST, kept, today));
            toBook = toBook.minus(kept);
        }
        if (toBook.isPositive()) {
            settled.add(Dispute.open(payment, toBook, Dispute.REVERSAL, null, today, now)
                    .decided(Dispute.Status.LOST, toBook, today));
        }
        return settled;
    }

    /** Cases take the oldest reversals first, in the order in which they closed. */
    private static Money unaccounted(Payment payment, List<Dispute> cases, List<ProviderReversal> reversals) {
        Money taken = Money.zero(payment.currency());
        List<Dispute> inTurn = cases.stream()
                .filter(dispute -> !(dispute.standsForAReversal() && dispute.status() == Dispute.Status.WITHDRAWN))
                .sorted(comparing(ReversalRules::lastDayOf))
                .toList();
        for (Dispute dispute : inTurn) {
            Money madeByThen = Money.sum(
                    payment.currency(),
                    reversals.stream()
                            .filter(reversal -> !reversal.date().isAfter(lastDayOf(dispute)))
                            .toList(),
                    ProviderReversal::amount);
            Money whileOpen = madeByThen.minus(taken).min(dispute.amount());
            taken = taken.plus(whileOpen.compareTo(dispute.cost()) > 0 ? whileOpen : dispute.cost());
        }
        return Money.sum(payment.currency(), reversals, ProviderReversal::amount)
                .minus(taken);
    }

    private static LocalDate lastDayOf(Dispute dispute) {
        return requireNonNullElse(dispute.closedOn(), LocalDate.MAX);
    }
}
