package dev.abone.payment.rules.settlement;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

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
    private final Set<UUID> disputed;
    private final Set<Claim> claimed = new HashSet<>();

    /** A refund that has failed went out once and came in once. */
    private record Claim(UUID recordId, int direction) {}

    /**
     * @param disputed the ids of payments that have a dispute
     * @param earlier the stored transactions of these payments
     */
    public TransactionComparison(
            List<Payment> payments, List<Refund> refunds, Set<UUID> disputed, List<ProviderTransaction> earlier) {
        this.payments = Identified.byId(payments);
        this.refunds = refunds;
        this.disputed = disputed;
        payments.stream()
                .filter(payment -> payment.providerPaymentId() != null)
                .forEach(payment -> byProviderId.put(requireNonNull(payment.providerPaymentId()), payment));
        earlier.stream()
                .filter(row ->
                        row.providerTransactionId() != null && row.status() == ProviderTransaction.Status.MATCHED)
                .forEach(row -> recordOf(row)
                        .ifPresent(id -> claimed.add(new Claim(id, row.amount().signum()))));
    }

    /** The payment or the refund that a transaction is. */
    public static Optional<UUID> recordOf(ProviderTransaction row) {
        return Optional.ofNullable(row.kind() == TransactionKind.PAYMENT ? row.paymentId() : row.refundId());
    }

    public ProviderTransaction compared(ProviderTransaction row) {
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
            case DISPUTE -> disputed.contains(payment.id()) ? row.matched() : row;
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
