package dev.abone.subscription.lifecycle;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;
import static dev.abone.common.auth.Roles.CUSTOMER;

import dev.abone.common.http.Requests;
import dev.abone.common.input.NoOptions;
import dev.abone.subscription.contract.Note;
import dev.abone.subscription.contract.SubscriptionView;
import dev.abone.subscription.contract.SubscriptionViews;
import dev.abone.subscription.request.Action;
import dev.abone.subscription.request.SelfService;
import dev.abone.subscription.timeline.Timeline;
import dev.abone.subscription.timeline.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/subscriptions")
@Tag(name = "Subscriptions")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class LifecycleResource {
    private final Requests requests;
    private final Timelines timelines;
    private final SubscriptionViews views;

    LifecycleResource(Requests requests, Timelines timelines, SubscriptionViews views) {
        this.requests = requests;
        this.timelines = timelines;
        this.views = views;
    }

    @POST
    @Path("/{id}/pause")
    @Operation(summary = "Pause a subscription", description = "Periods that start while it lasts are skipped.")
    public Uni<SubscriptionView> pause(UUID id, PauseInput input) {
        return apply(id, Action.PAUSE, timeline -> Pausing.pause(timeline, input.reason(), input.resumeDate()));
    }

    @POST
    @Path("/{id}/resume")
    @Operation(
            summary = "Resume a subscription",
            description = "If the current period was skipped, it is invoiced now.")
    public Uni<SubscriptionView> resume(UUID id, NoOptions none) {
        boolean byStaff = requests.caller().isStaff();
        return apply(id, Action.RESUME, timeline -> Pausing.resume(timeline, byStaff));
    }

    @POST
    @Path("/{id}/renew")
    @Operation(
            summary = "Get the invoice whose payment carries a subscription on",
            description = "It is renewal_invoice_id in the answer.")
    public Uni<SubscriptionView> renew(UUID id, NoOptions none) {
        Note note = new Note("Renewed", requests.caller().name());
        return requests.change(tx -> timelines.lock(tx, id).chain(timeline -> {
            UUID invoiceId = Renewing.renew(timeline, note);
            return views.show(tx, timelines.save(tx, timeline)).map(view -> view.withRenewalInvoiceId(invoiceId));
        }));
    }

    @POST
    @Path("/{id}/cancel")
    @Operation(summary = "Cancel a subscription, now or at the end of its period")
    public Uni<SubscriptionView> cancel(UUID id, Cancellation input) {
        requests.caller().requireStaffFor("write_off_unpaid", input.writeOffUnpaid());
        requests.caller().requireStaffFor("credit_unused", input.creditUnused());
        return apply(id, Action.CANCEL, timeline -> Cancelling.cancel(timeline, input));
    }

    @POST
    @Path("/{id}/uncancel")
    @Operation(summary = "Take back a cancellation that waits for the period's end")
    public Uni<SubscriptionView> uncancel(UUID id, NoOptions none) {
        return apply(id, Action.CANCEL, Cancelling::keep);
    }

    @POST
    @Path("/{id}/extend")
    @Operation(summary = "Add free days to the current period or the trial")
    public Uni<SubscriptionView> extend(UUID id, Extension input) {
        return apply(id, Action.EXTENSION, timeline -> Extending.extend(timeline, input));
    }

    private Uni<SubscriptionView> apply(UUID id, Action action, Consumer<Timeline> rule) {
        return requests.change(tx ->
                SelfService.allow(tx, action).chain(() -> views.show(tx, timelines.apply(tx, id, rule))));
    }
}
