package dev.abone.subscription.rules.imports;

import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.rules.timeline.Timeline;
import java.math.BigDecimal;
import java.util.Optional;

/**
 * What one row makes or changes.
 *
 * @param storedSite the site as it was before, unless it is new
 */
public record RowOutcome(
        SheetRow row,
        BigDecimal vatRate,
        Customer customer,
        boolean isNewCustomer,
        Optional<Site> storedSite,
        Site site,
        Optional<PaymentMethodData> newCard,
        Timeline timeline) {

    /** A check stores no customer for later batches to find, so it counts a new one only at their first row. */
    public Tally tally(boolean stored) {
        boolean isNewSubscription = timeline.loaded() == null;
        Tally.Counts created = Tally.Counts.of(
                isNewCustomer && (stored || row.firstOfCustomer()), storedSite.isEmpty(), isNewSubscription);
        Tally.Counts updated = Tally.Counts.of(
                false,
                storedSite.filter(before -> !before.equals(site)).isPresent(),
                !isNewSubscription && !timeline.changes().isEmpty());
        return new Tally(created, updated, timeline.newBills().size(), row.figures(vatRate));
    }
}
