package dev.abone.payment.model.report;

import dev.abone.payment.model.callback.Callback;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * @param amount before the fee, and negative for money out
 * @param reference the id of Abone's payment or refund, where the provider keeps it
 * @param dispute as it is now, where the list tells
 */
@RecordBuilder
public record ListedTransaction(
        String id,
        TransactionKind kind,
        Money amount,
        Money fee,
        @Nullable Conversion convertedTo,
        @Nullable Integer instalments,
        @Nullable String providerPaymentId,
        @Nullable UUID reference,
        Callback.@Nullable DisputeNews dispute) {
    public static ListedTransactionBuilder of(String id, TransactionKind kind, Money amount) {
        return ListedTransactionBuilder.builder()
                .id(id)
                .kind(kind)
                .amount(amount)
                .fee(Money.zero(amount.currency()));
    }
}
