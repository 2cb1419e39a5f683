package dev.abone.subscription.features.subscription;

import dev.abone.contracts.event.TaxFactors;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.forecast.ScheduledPeriod;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a new subscription would be billed. */
public record SubscriptionPreview(
        Cycle cycle,
        Currency currency,

        @Schema(description = "A whole period with its tax, before any coupon.")
        Money periodTotal,

        @Schema(description = "The invoices that are issued at once, oldest first.")
        List<Billed> invoicedNow,

        @Schema(description = "The first invoice that is issued later.") @Nullable
        Billed next) {

    /** A period's invoice, with its coupon and tax. */
    @Schema(name = "PreviewedInvoice")
    public record Billed(LocalDate start, LocalDate end, LocalDate dueDate, Money subtotal, Money tax, Money total) {

        static Billed of(ScheduledPeriod period) {
            return new Billed(
                    period.start(), period.end(), period.dueDate(), period.subtotal(), period.tax(), period.total());
        }
    }

    static SubscriptionPreview of(Timeline timeline, @Nullable TaxFactors taxFactors, List<ScheduledPeriod> schedule) {
        Subscription taxed = timeline.subscription().withTaxFactors(taxFactors).derived();
        Predicate<ScheduledPeriod> atOnce =
                period -> timeline.bill(period.invoiceId()).isPresent();
        return new SubscriptionPreview(
                taxed.cycle(),
                taxed.currency(),
                taxed.total(),
                schedule.stream().filter(atOnce).map(Billed::of).toList(),
                schedule.stream()
                        .filter(atOnce.negate())
                        .filter(period -> period.status().isUnpaid())
                        .findFirst()
                        .map(Billed::of)
                        .orElse(null));
    }
}
