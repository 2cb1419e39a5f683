package dev.abone.payment.model.provider;

import dev.abone.values.money.Money;
import java.time.Duration;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The references are the ids of the refund and of its payment. */
public record RefundCall(
        UUID reference,
        UUID chargeReference,
        @Nullable String providerPaymentId,
        Money amount,
        @Nullable String providerRefundId,
        Duration age) {}
