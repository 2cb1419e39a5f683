package dev.abone.subscription.model.usagecredit;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BillDataBuilder;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A pack that was ordered, under its invoice's id. {@code granted} is how many of its credits the customer has been given. */
@RecordBuilder
public record CreditPurchase(
        UUID id,
        long version,
        UUID customerId,
        UUID creditPackId,
        long credits,
        long granted,
        long invoiceVersion,
        BillData request)
        implements Entity, CreditPurchaseBuilder.With {
    public static final String KIND = "credit_pack";

    public static CreditPurchase of(CreditPack pack, Customer customer, @Nullable UUID cardId, LocalDate today) {
        if (pack.archived() || (pack.country() != null && !pack.country().equals(customer.country()))) {
            throw Problem.invalid("credit_pack_id", "is archived, or not offered in the customer's country");
        }
        BillData request = BillDataBuilder.builder()
                .invoiceId(Ids.next())
                .customerId(customer.id())
                .version(1)
                .kind(KIND)
                .dueDate(today)
                .currency(pack.currency())
                .lines(List.of(
                        new BillData.Line(pack.name(), BigDecimal.ONE, pack.price(), pack.price(), null).in(KIND)))
                .collection(cardId == null ? null : CollectionMethod.CARD)
                .paymentMethodId(cardId)
                .dunningPolicy("contract")
                .build();
        return new CreditPurchase(request.invoiceId(), 1, customer.id(), pack.id(), pack.credits(), 0, 0, request);
    }

    /** The credits follow the money: all of them once it is paid, less the share that has been credited or refunded. */
    public CreditPurchase following(InvoiceData invoice) {
        if (invoice.version() < invoiceVersion) {
            return this;
        }
        BigDecimal kept = invoice.total().minus(invoice.amountCredited()).amount();
        long due = invoice.total().isZero()
                ? credits
                : kept.multiply(BigDecimal.valueOf(credits))
                        .divide(invoice.total().amount(), 0, RoundingMode.HALF_UP)
                        .longValueExact();
        return with().granted(invoice.is(InvoiceStatus.PAID) ? due : 0)
                .invoiceVersion(invoice.version())
                .build();
    }
}
