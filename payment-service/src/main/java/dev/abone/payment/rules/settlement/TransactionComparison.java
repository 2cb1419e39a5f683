package dev.abone.payment.rules.settlement;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.payment.model.dispute.Dispute;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.refund.Refund;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.payment.model.settlement.ProviderTransaction;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Sets a provider's transactions against Abone's payments, refunds and disputes. Each of those answers for one transaction. */
public final class TransactionComparison {
    private final Map<UUID, Payment> payments;
    private final Map<String, Payment> byProviderId = new HashMap<>();
    private final List<Refund> refunds;
    private final Map<UUID, List<Dispute>> disputes;

    /** For each payment, what its matched dispute transactions have taken out. */
    private final Map<UUID, Money> chargedBack = new HashMap<>();

    /** The same, of all that are listed. */
    private final Map<UUID, Money> listedAsChargedBack = new HashMap<>();

    private final Set<UUID> counted = new HashSet<>();
    private final Set<Claim> claimed = new HashSet<>();

    /** A refund that has failed went out once and came in once. */
    private record Claim(UUID recordId, int direction) {}

    /** @param earlier the stored transactions of these payments */
    public TransactionComparison(
            List<Payment> payments, List<Refund> refunds, List<Dispute> disputes, List<ProviderTransaction> earlier) {
        this.payments = Identified.byId(payments);
        this.refunds = refunds;
        this.disputes = disputes.stream().collect(groupingBy(Dispute::paymentId));
        payments.stream()
                .filter(payment -> payment.providerPaymentId() != null)
                .forEach(payment -> byProviderId.put(requireNonNull(payment.providerPaymentId()), payment));
        earlier.stream()
                .filter(row ->
                        row.providerTransactionId() != null && row.status() == ProviderTransaction.Status.MATCHED)
                .forEach(row -> recordOf(row)
                        .ifPresent(id -> claimed.add(new Claim(id, row.amount().signum()))));
        earlier.forEach(this::noteChargeback);
    }

    /** The payment or the refund that a transaction is. */
    public static Optional<UUID> recordOf(ProviderTransaction row) {
        return Optional.ofNullable(row.kind() == TransactionKind.PAYMENT ? row.paymentId() : row.refundId());
    }

    /** Gives them in the same order. Money in goes first, as a chargeback that was returned has cost nothing. */
    public List<ProviderTransaction> compared(List<ProviderTransaction> rows) {
        rows.forEach(this::noteChargeback);
        Map<UUID, ProviderTransaction> results = new HashMap<>();
        rows.stream()
                .sorted(comparing(row -> !row.amount().isPositive()))
                .forEach(row -> results.put(row.id(), compared(row)));
        return rows.stream().map(row -> requireNonNull(results.get(row.id()))).toList();
    }

    private void noteChargeback(ProviderTransaction row) {
        if (row.kind() == TransactionKind.DISPUTE && counted.add(row.id())) {
            paymentOf(row)
                    .filter(payment -> payment.currency().equals(row.currency()))
                    .ifPresent(payment -> {
                        listedAsChargedBack.merge(payment.id(), row.amount().negate(), Money::plus);
                        if (row.status() == ProviderTransaction.Status.MATCHED) {
                            chargedBack.merge(payment.id(), row.amount().negate(), Money::plus);
                        }
                    });
        }
    }

    private ProviderTransaction compared(ProviderTransaction row) {
        if (row.kind() == TransactionKind.FEE) {
            return row.matched();
        }
        return paymentOf(row)
                .filter(payment -> payment.status().hasArrived())
                .map(payment -> compared(row.withPaymentId(payment.id()), payment))
                .orElse(row);
    }

    /** With instalments, the card may have paid a surcharge on top. The invoice got what was asked for, and the rest offsets the fee. */
    public static Money feeOf(Payment payment, ProviderTransaction row) {
        return payment.amount().minus(row.net());
    }

    private ProviderTransaction compared(ProviderTransaction row, Payment payment) {
        if (!payment.currency().equals(row.currency())) {
            return row;
        }
        return switch (row.kind()) {
            case PAYMENT -> ofPayment(row, payment);
            case REFUND -> ofRefund(row, payment);
            case DISPUTE -> ofDispute(row, payment);
            case FEE, OTHER -> row;
        };
    }

    /** A second charge under one reference is money that Abone lacks. */
    private ProviderTransaction ofPayment(ProviderTransaction row, Payment payment) {
        if (!claimed.add(new Claim(payment.id(), 1))) {
            return row;
        }
        boolean surcharged = row.instalments() != null && row.amount().compareTo(payment.amount()) > 0;
        if (surcharged || row.amount().equals(payment.amount())) {
            return row.matched();
        }
        Money booked = payment.amount().minus(requireNonNullElse(payment.fee(), Money.zero(payment.currency())));
        return row.with()
                .status(ProviderTransaction.Status.AMOUNT_DIFFERS)
                .difference(row.net().minus(booked))
                .build();
    }

    private ProviderTransaction ofRefund(ProviderTransaction row, Payment payment) {
        int direction = row.amount().signum();
        Optional<Refund> same = refunds.stream()
                .filter(refund -> refund.paymentId().equals(payment.id())
                        && refund.amount().equals(direction < 0 ? row.amount().negate() : row.amount())
                        && (direction < 0 ? hasLeft(refund) : refund.status() == Refund.Status.FAILED)
                        && !claimed.contains(new Claim(refund.id(), direction)))
                .min(comparing(refund -> !refund.id().equals(row.reference())));
        same.ifPresent(refund -> claimed.add(new Claim(refund.id(), direction)));
        return same.map(refund -> row.withRefundId(refund.id()).matched()).orElse(row);
    }

    /** Money out must be lost in the books, or be what an open case has taken. Money in must not still be lost there. */
    private ProviderTransaction ofDispute(ProviderTransaction row, Payment payment) {
        List<Dispute> known = disputes.getOrDefault(payment.id(), List.of());
        Money none = Money.zero(payment.currency());
        Money lost = Money.sum(payment.currency(), known, Dispute::cost);
        Money lostOrOpen = Money.sum(
                payment.currency(),
                known,
                dispute -> dispute.status() == Dispute.Status.OPEN ? dispute.amount() : dispute.cost());
        Money out = chargedBack.getOrDefault(payment.id(), none).minus(row.amount());
        boolean agrees = row.amount().isPositive()
                ? lost.compareTo(listedAsChargedBack
                                .getOrDefault(payment.id(), none)
                                .atLeastZero())
                        <= 0
                : out.compareTo(lostOrOpen) <= 0;
        if (known.isEmpty() || !agrees) {
            return row;
        }
        chargedBack.put(payment.id(), out);
        return row.matched();
    }

    private static boolean hasLeft(Refund refund) {
        return refund.status() == Refund.Status.SUCCEEDED || refund.providerRefundId() != null;
    }

    private Optional<Payment> paymentOf(ProviderTransaction row) {
        return Optional.ofNullable(row.providerPaymentId())
                .map(byProviderId::get)
                .or(() -> Optional.ofNullable(row.reference()).map(payments::get))
                .or(() -> refunds.stream()
                        .filter(refund -> refund.id().equals(row.reference()))
                        .findFirst()
                        .map(refund -> payments.get(refund.paymentId())));
    }
}
