package dev.abone.contracts.peer;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.PaymentData;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Asks the invoice service to reserve a refund; with no amount, all that is left of the payment. */
public record RefundOrder(
        UUID id,
        PaymentData payment,
        Currency currency,
        @Nullable Money amount,
        @Nullable String reason,
        Caller caller) {}
