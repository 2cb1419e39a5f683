package dev.abone.payment.model.checkout;

import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Duration;
import java.time.Instant;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A visit to a provider's page to pay an invoice. Its payment has the same id.
 *
 * @param checkAt when the provider is next asked, so that the result is found also if the customer closes the tab
 * @param prompted set by a callback, until the provider has been asked
 * @param awaitsCard it is paid, and the provider is still saving its card
 */
@RecordBuilder
public record Checkout(
        UUID id,
        long version,
        UUID customerId,
        UUID invoiceId,
        @Nullable UUID subscriptionId,
        ProviderName provider,
        Status status,
        Currency currency,
        Money amount,
        boolean saveCard,
        @Nullable String returnUrl,
        @Nullable String url,
        @Nullable String providerCheckoutId,
        @Nullable String failureCode,
        Instant expiresAt,
        @Nullable Instant checkAt,
        boolean prompted,
        boolean awaitsCard,
        Instant createdAt)
        implements Entity, CustomerOwned, CheckoutBuilder.With {

    /** A provider that cannot be asked is tried this long, and after that a callback still prompts a look. */
    private static final Duration LONGEST_SILENCE = Duration.ofDays(3);

    @Schema(name = "CheckoutStatus")
    public enum Status implements Lifecycle<Status> {
        OPEN,
        /** The provider is checking for fraud, or staff must look at its payment. It is not paid yet. */
        IN_REVIEW,
        PAID,
        FAILED,
        CANCELLED,
        EXPIRED;

        @Override
        public boolean mayBecome(Status next) { // A page can still be paid after it was given up.
            return this != PAID && next != OPEN;
        }
    }

    public Checkout opened(CheckoutCall.Page page, Instant now) {
        return with().url(page.url())
                .providerCheckoutId(page.providerCheckoutId())
                .expiresAt(now.plus(page.lifetime()))
                .checkAt(ProviderTimeouts.nextLookAtPage(now, now))
                .build();
    }

    /** The customer's balance or a coupon has left nothing to pay. No page is opened, and the browser goes straight back. */
    public Checkout covered(String returnPage) {
        return with().status(Status.PAID).url(returnPage).checkAt(null).build();
    }

    /** Paid is final. Any other end can still turn into it, as the provider's page stays payable until it expires. */
    public Checkout answered(Outcome outcome, Instant now) {
        Instant next = ProviderTimeouts.nextLookAtPage(createdAt, now);
        if (status == Status.PAID || outcome instanceof Outcome.Taken) {
            boolean awaits = saveCard
                    && now.isBefore(expiresAt.plus(LONGEST_SILENCE))
                    && (outcome instanceof Outcome.Taken taken ? taken.cardFollows() : awaitsCard);
            return with().status(Status.PAID)
                    .failureCode(null)
                    .awaitsCard(awaits)
                    .checkAt(awaits ? next : null)
                    .prompted(false)
                    .build();
        }

        boolean waiting = status == Status.OPEN || status == Status.IN_REVIEW;
        if (outcome instanceof Outcome.Pending pending
                && (pending.providerId() != null || status == Status.IN_REVIEW)) {
            return with().status(Status.IN_REVIEW).checkAt(next).prompted(false).build();
        }
        boolean unclear = outcome instanceof Outcome.Unknown || outcome instanceof Outcome.Pending;
        boolean over = now.isAfter(expiresAt.plus(unclear ? LONGEST_SILENCE : ProviderTimeouts.AFTER_A_PAGE));
        CheckoutBuilder after = with().checkAt(over ? null : next).prompted(false);
        if (outcome instanceof Outcome.Declined declined && waiting) {
            return after.status(Status.FAILED).failureCode(declined.code()).build();
        }
        return after.status((over && waiting) ? Status.EXPIRED : status).build();
    }
}
