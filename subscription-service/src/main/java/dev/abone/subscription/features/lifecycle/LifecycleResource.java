package dev.abone.subscription.features.lifecycle;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.subscription.features.subscription.SubscriptionView;
import dev.abone.subscription.features.subscription.SubscriptionViews;
import dev.abone.subscription.model.selfservice.SelfServiceAction;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.model.subscription.Extension;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.lifecycle.RenewalRules;
import dev.abone.subscription.storage.SelfServiceSettings;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/subscriptions")
@Tag(name = "Subscriptions")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class LifecycleResource {
    private final Requests requests;
    private final Timelines timelines;
    private final SubscriptionViews views;
    private final PauseSubscription pauses;
    private final CancelSubscription cancellations;
    private final ExtendSubscription extensions;

    LifecycleResource(
            Requests requests,
            Timelines timelines,
            SubscriptionViews views,
            PauseSubscription pauses,
            CancelSubscription cancellations,
            ExtendSubscription extensions) {
        this.requests = requests;
        this.timelines = timelines;
        this.views = views;
        this.pauses = pauses;
        this.cancellations = cancellations;
        this.extensions = extensions;
    }

    @POST
    @Path("/{id}/pause")
    @Operation(summary = "Pause a subscription", description = "Periods that start while it lasts are skipped.")
    public Uni<SubscriptionView> pause(UUID id, PauseInput input) {
        return change(SelfServiceAction.PAUSE, tx -> pauses.pause(tx, id, input.reason(), input.resumeDate()));
    }

    @POST
    @Path("/{id}/resume")
    @Operation(
            summary = "Resume a subscription",
            description = "If the current period was skipped, it is invoiced now.")
    public Uni<SubscriptionView> resume(UUID id, NoOptions none) {
        boolean byStaff = requests.caller().isStaff();
        return change(SelfServiceAction.RESUME, tx -> pauses.resume(tx, id, byStaff));
    }

    @POST
    @Path("/{id}/renew")
    @Operation(
            summary = "Get the invoice whose payment carries a subscription on",
            description = "It is renewal_invoice_id in the answer.")
    public Uni<SubscriptionView> renew(UUID id, NoOptions none) {
        Note note = new Note("Renewed", requests.caller().name());
        return requests.change(tx -> timelines.lock(tx, id).chain(timeline -> {
            UUID invoiceId = RenewalRules.renew(timeline, note);
            return views.show(tx, timelines.save(tx, timeline)).map(view -> view.withRenewalInvoiceId(invoiceId));
        }));
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(summary = "Cancel a subscription, now or at the end of its period")
    public Uni<SubscriptionView> cancel(UUID id, Cancellation input) {
        requests.caller().requireStaffFor("write_off_unpaid", input.writeOffUnpaid());
        requests.caller().requireStaffFor("credit_unused", input.creditUnused());
        return change(SelfServiceAction.CANCEL, tx -> cancellations.cancel(tx, id, input));
    }

    @POST
    @Path("/{id}/uncancel")
    @Operation(summary = "Take back a cancellation that waits for the period's end")
    public Uni<SubscriptionView> uncancel(UUID id, NoOptions none) {
        return change(SelfServiceAction.CANCEL, tx -> cancellations.uncancel(tx, id));
    }

    @POST
    @Path("/{id}/extend")
    @Operation(summary = "Add free days to the current period or the trial")
    public Uni<SubscriptionView> extend(UUID id, Extension input) {
        return change(SelfServiceAction.EXTENSION, tx -> extensions.extend(tx, id, input));
    }

    private Uni<SubscriptionView> change(SelfServiceAction action, Function<Tx, Uni<Subscription>> useCase) {
        return requests.change(
                tx -> SelfServiceSettings.allow(tx, action).chain(() -> views.show(tx, useCase.apply(tx))));
    }
}
