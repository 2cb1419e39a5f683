package dev.abone.subscription.contract;

import dev.abone.common.config.Service;
import dev.abone.common.db.PassingFaults;
import dev.abone.common.db.Tx;
import dev.abone.common.event.InvoiceData;
import dev.abone.common.job.Steps;
import dev.abone.common.peer.InvoicingTerms;
import dev.abone.common.peer.Peers;
import dev.abone.subscription.customer.Customer;
import dev.abone.subscription.lifecycle.Standing;
import dev.abone.subscription.plan.Offer;
import dev.abone.subscription.timeline.Bill;
import dev.abone.subscription.timeline.Timeline;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a subscription needs to hear from the invoice service, which owns tax rules, currencies and coupons. */
@Singleton
public class InvoicingLink {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final Peers peers;

    InvoicingLink(Peers peers) {
        this.peers = peers;
    }

    /**
     * The subscription with its tax factors and its coupon. Without a coupon it does not wait for a service that is down:
     * its first invoice brings the factors then.
     */
    Uni<Subscription> agree(
            Tx tx, Subscription subscription, Customer customer, boolean isNew, @Nullable String couponCode) {
        InvoicingTerms.Request request = new InvoicingTerms.Request(
                subscription.id(),
                isNew,
                customer.id(),
                customer.country(),
                customer.state(),
                Offer.current(subscription).planId(),
                subscription.currency(),
                subscription.itemsAmount(),
                subscription.addOnsAmount(),
                subscription.vatRate(),
                couponCode,
                tx.caller());
        Uni<Subscription> agreed = peers.post(
                        Service.INVOICE, "/internal/subscription-terms", request, InvoicingTerms.class)
                .map(terms -> subscription
                        .with()
                        .taxFactors(terms.taxFactors())
                        .couponCode(couponCode == null ? subscription.couponCode() : terms.couponCode())
                        .build()
                        .derived());
        return couponCode != null
                ? agreed
                : agreed.ifNoItem()
                        .after(PATIENCE)
                        .fail()
                        .onFailure(PassingFaults::isPassing)
                        .recoverWithItem(subscription);
    }

    /** A credit is of what was really billed, so a discount must be known before one is worked out. */
    public Uni<Void> confirmDiscounts(Timeline timeline) {
        List<Bill> unheard = timeline.subscription().couponCode() == null
                ? List.of()
                : timeline.openBills().stream()
                        .filter(bill -> bill.invoiceVersion() == 0)
                        .toList();
        return Steps.inTurn(
                unheard,
                bill -> peers.get(Service.INVOICE, "/internal/invoices/" + bill.id(), InvoiceData.class)
                        .invoke(invoice -> Standing.invoiceChanged(timeline, invoice, false)));
    }
}
