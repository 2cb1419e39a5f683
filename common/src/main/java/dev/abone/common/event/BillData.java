package dev.abone.common.event;

import dev.abone.common.money.Money;
import dev.abone.common.time.Period;
import dev.abone.common.value.CollectionMethod;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What a subscription asks to have invoiced. The invoice's id is fixed here, so asking twice gives one invoice.
 *
 * @param vatRate null leaves the tax to the tax rules
 * @param collection null when nothing is to be collected automatically
 * @param billingRun the billing day that made this bill, if one did
 */
public record BillData(
        UUID invoiceId,
        UUID customerId,
        UUID subscriptionId,
        long version,
        String kind,
        @Nullable UUID periodId,
        @Nullable Period period,
        LocalDate dueDate,
        Currency currency,
        List<Line> lines,
        @Nullable BigDecimal vatRate,
        boolean fiscalInvoice,
        @Nullable SiteData site,
        @Nullable CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        String dunningPolicy,
        @Nullable LocalDate billingRun)
        implements EventData.OfCustomer {
    public static final EventType<BillData> PERIOD_DUE =
            new EventType<>(Topic.SUBSCRIPTION, "subscription.period_due", BillData.class);

    /** {@code amount} is less than price x quantity where the line covers part of a period. */
    public record Line(
            String description,
            BigDecimal quantity,
            Money unitPrice,
            Money amount,
            @Nullable Period period) {}

    @Override
    public UUID id() {
        return subscriptionId;
    }
}
