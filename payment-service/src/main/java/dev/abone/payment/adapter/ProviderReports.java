package dev.abone.payment.adapter;

import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.report.ListedPayout;
import dev.abone.payment.model.report.Listing;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A provider's own record of the money in the business's account. A reading that it refuses fails with a {@code Problem}. */
public interface ProviderReports {
    /** @param page null for the first */
    Uni<Listing> transactions(LocalDate day, ZoneId zone, @Nullable String page);

    /** For 31 days at most. */
    Uni<List<ListedPayout>> payouts(Period days, ZoneId zone);

    /** All of a payment's refunds, whoever made them. */
    Uni<List<Callback.RefundNews>> refundsOf(UUID paymentId, String providerPaymentId);
}
