package dev.abone.payment.model.settlement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.ClearingData;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.refund.Refund;
import dev.abone.payment.model.report.Conversion;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A movement in a provider's own record, and how Abone's compares with it; or one of Abone's that the provider's record lacks.
 *
 * @param amount before the fee, and negative for money out
 * @param difference what the provider holds more than the books say, because of this
 * @param reference the id of Abone's payment or refund, where the provider keeps it
 */
@RecordBuilder
public record ProviderTransaction(
        UUID id,
        long version,
        ProviderName provider,
        @Nullable String providerTransactionId,
        TransactionKind kind,
        Status status,
        LocalDate date,
        Currency currency,
        Money amount,
        Money fee,
        Money difference,
        @Nullable Conversion convertedTo,
        @Nullable Integer instalments,
        @Nullable String providerPaymentId,
        @Nullable UUID reference,
        @Nullable UUID paymentId,
        @Nullable UUID refundId,
        @Nullable Booking bookedAs,
        @Nullable String note,

        @Schema(description = "What went wrong when Abone last tried to book it. It tries again each day.") @Nullable
        String notBookedBecause)
        implements Entity, ProviderTransactionBuilder.With {

    @Schema(name = "ProviderTransactionStatus")
    public enum Status implements Coded {
        MATCHED,
        ONLY_AT_PROVIDER,
        ONLY_IN_ABONE,
        AMOUNT_DIFFERS,
        /** Staff have said what the difference is. */
        EXPLAINED
    }

    @Schema(name = "ProviderDifferenceBooking")
    public enum Booking implements Coded {
        PROVIDER_FEES,
        OTHER_FUNDS,
        /** The books have it in another way. */
        NOTHING
    }

    public static ProviderTransaction listed(ProviderName provider, LocalDate day, ListedTransaction listed) {
        return new ProviderTransaction(
                Ids.next(),
                1,
                provider,
                listed.id(),
                listed.kind(),
                Status.ONLY_AT_PROVIDER,
                day,
                listed.amount().currency(),
                listed.amount(),
                listed.fee(),
                listed.amount().minus(listed.fee()),
                listed.convertedTo(),
                listed.instalments(),
                listed.providerPaymentId(),
                listed.reference(),
                null,
                null,
                null,
                null,
                null);
    }

    public static ProviderTransaction unlisted(Payment payment) {
        Money fee = requireNonNullElse(payment.fee(), Money.zero(payment.currency()));
        return unlisted(payment.provider(), TransactionKind.PAYMENT, payment.date(), payment.amount(), fee)
                .providerPaymentId(payment.providerPaymentId())
                .paymentId(payment.id())
                .build();
    }

    public static ProviderTransaction unlisted(Refund refund) {
        return unlisted(
                        refund.provider(),
                        TransactionKind.REFUND,
                        refund.date(),
                        refund.amount().negate(),
                        Money.zero(refund.currency()))
                .paymentId(refund.paymentId())
                .refundId(refund.id())
                .build();
    }

    private static ProviderTransactionBuilder unlisted(
            @Nullable ProviderName provider, TransactionKind kind, LocalDate date, Money amount, Money fee) {
        return ProviderTransactionBuilder.builder()
                .id(Ids.next())
                .version(1)
                .provider(requireNonNull(provider))
                .kind(kind)
                .status(Status.ONLY_IN_ABONE)
                .date(date)
                .currency(amount.currency())
                .amount(amount)
                .fee(fee)
                .difference(fee.minus(amount));
    }

    public Money net() {
        return amount.minus(fee);
    }

    boolean differs() {
        return status != Status.MATCHED && status != Status.EXPLAINED;
    }

    public ProviderTransaction keptOutBy(@Nullable String obstacle) {
        return withNotBookedBecause(differs() ? obstacle : null);
    }

    public ProviderTransaction matched() {
        return with().status(Status.MATCHED)
                .difference(Money.zero(currency))
                .bookedAs(null)
                .build();
    }

    /** What it takes out of the clearing account, beside what its payment, refund or dispute books. A payment carries its own fee. */
    public List<ClearingData.Outflow> outflows() {
        if (differs() || bookedAs == Booking.NOTHING) {
            return List.of();
        }
        List<ClearingData.Outflow> outflows = new ArrayList<>();
        if (bookedAs != null) {
            outflows.add(ClearingData.Outflow.of(
                    bookedAs == Booking.PROVIDER_FEES
                            ? ClearingData.Destination.PROVIDER_FEES
                            : ClearingData.Destination.OTHER_FUNDS,
                    difference.negate()));
        } else if (kind != TransactionKind.PAYMENT) {
            outflows.add(ClearingData.Outflow.of(
                    ClearingData.Destination.PROVIDER_FEES, kind == TransactionKind.FEE ? net().negate() : fee));
        }
        if (convertedTo != null) {
            outflows.add(ClearingData.Outflow.of(ClearingData.Destination.OTHER_FUNDS, net()));
            outflows.add(ClearingData.Outflow.of(
                    ClearingData.Destination.OTHER_FUNDS, convertedTo.amount().negate()));
        }
        return outflows.stream().filter(outflow -> !outflow.amount().isZero()).toList();
    }
}
