package dev.abone.subscription.features.coupon;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.contracts.input.Input;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.subscription.features.subscription.InvoicingLink;
import dev.abone.subscription.features.subscription.SubscriptionView;
import dev.abone.subscription.features.subscription.SubscriptionViews;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Refusals;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.SentBills;
import dev.abone.subscription.storage.Timelines;
import dev.abone.values.input.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/subscriptions")
@Tag(name = "Coupons")
public class CouponResource {
    public record CouponCode(
            @NotBlank @Size(max = Limits.CODE) String couponCode) implements Input {}

    private final Requests requests;
    private final Timelines timelines;
    private final InvoicingLink invoicing;
    private final SubscriptionViews views;

    CouponResource(Requests requests, Timelines timelines, InvoicingLink invoicing, SubscriptionViews views) {
        this.requests = requests;
        this.timelines = timelines;
        this.invoicing = invoicing;
        this.views = views;
    }

    @POST
    @Path("/{id}/coupon")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(
            summary = "Put a coupon on a subscription",
            description = "It reaches the charges that are not invoiced yet, and replaces an earlier one.")
    public Uni<SubscriptionView> apply(UUID id, CouponCode input) {
        return requests.change(tx ->
                timelines.lock(tx, id).chain(timeline -> views.show(tx, apply(tx, timeline, input.couponCode()))));
    }

    private Uni<Subscription> apply(Tx tx, Timeline timeline, String code) {
        Subscription subscription = timeline.subscription();
        if (subscription.status().isFinal()) {
            throw Refusals.wrongStatus(subscription, "given a coupon");
        }
        return tx.get(Customers.TABLE, subscription.customerId())
                .chain(customer -> SentBills.of(tx, List.of(subscription.id()), tx.today())
                        .chain(sent -> invoicing.agree(tx, subscription, customer, false, code, sent)))
                .invoke(agreed -> timeline.change(agreed, SubscriptionData.UPDATED))
                .chain(() -> timelines.save(tx, timeline));
    }
}
