package dev.abone.subscription.features.subscription;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.contracts.peer.Forecast;
import dev.abone.contracts.peer.InvoicingTerms;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.Subscription;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a subscription needs to hear from the invoice service, which owns tax rules, currencies and coupons. */
@Singleton
public class InvoicingLink {
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    private final InvoiceClient invoiceService;

    InvoicingLink(InvoiceClient invoiceService) {
        this.invoiceService = invoiceService;
    }

    /**
     * The subscription with its tax factors and its coupon. Without a coupon it does not wait for a service that is down: its first
     * invoice brings the factors then.
     *
     * @param sent the bills that came before the coupon
     */
    public Uni<Subscription> agree(
            Tx tx,
            Subscription subscription,
            Customer customer,
            boolean isNew,
            @Nullable String couponCode,
            List<BillOrder> sent) {
        InvoicingTerms.Request request = request(tx, subscription, customer, isNew, couponCode, sent);
        Uni<Subscription> agreed = invoiceService
                .agreeTerms(request)
                .map(terms -> subscription
                        .with()
                        .taxFactors(terms.taxFactors())
                        .couponCode(couponCode == null ? subscription.couponCode() : terms.couponCode())
                        .coupon(couponCode == null ? subscription.coupon() : terms.coupon())
                        .build()
                        .derived());
        return couponCode != null
                ? agreed
                : agreed.ifNoItem()
                        .after(PATIENCE)
                        .fail()
                        .onFailure(TransientFaults::isPassing)
                        .recoverWithItem(subscription);
    }

    /** What a new subscription's bills would come to. Somebody is about to agree to these figures, so none is estimated. */
    Uni<InvoicingTerms.TrialResult> tryOut(
            Tx tx, Subscription subscription, Customer customer, @Nullable String couponCode, List<BillOrder> bills) {
        return invoiceService.tryTerms(new InvoicingTerms.Trial(
                request(tx, subscription, customer, true, couponCode, List.of()),
                new Forecast.Request(customer.asEvent(), List.of(), bills)));
    }

    private static InvoicingTerms.Request request(
            Tx tx,
            Subscription subscription,
            Customer customer,
            boolean isNew,
            @Nullable String couponCode,
            List<BillOrder> sent) {
        return new InvoicingTerms.Request(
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
                sent,
                tx.caller());
    }
}
