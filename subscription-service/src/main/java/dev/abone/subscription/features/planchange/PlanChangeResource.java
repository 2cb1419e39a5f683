package dev.abone.subscription.features.planchange;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.subscription.features.subscription.SubscriptionView;
import dev.abone.subscription.features.subscription.SubscriptionViews;
import dev.abone.subscription.model.selfservice.SelfServiceAction;
import dev.abone.subscription.rules.terms.PlanChangeRules;
import dev.abone.subscription.storage.SelfServiceSettings;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/subscriptions")
@Tag(name = "Plan changes")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class PlanChangeResource {
    private final Requests requests;
    private final ChangePlan changePlan;
    private final Timelines timelines;
    private final SubscriptionViews views;

    PlanChangeResource(Requests requests, ChangePlan changePlan, Timelines timelines, SubscriptionViews views) {
        this.requests = requests;
        this.changePlan = changePlan;
        this.timelines = timelines;
        this.views = views;
    }

    @POST
    @Path("/{id}/plan-changes")
    @ResponseStatus(201)
    @Operation(
            summary = "Change a subscription's plan or cycle",
            description = "It replaces a change that was waiting.")
    public Uni<PlanChangeView> change(UUID id, PlanChangeInput input) {
        return requests.create(tx -> SelfServiceSettings.allow(tx, SelfServiceAction.PLAN_CHANGE)
                .chain(() -> changePlan.change(tx, id, input, !tx.caller().isStaff())));
    }

    @POST
    @Path("/{id}/plan-changes/preview")
    @Operation(summary = "The figures of a plan change, with nothing changed")
    public Uni<PlanChangeView> preview(UUID id, PlanChangeInput input) {
        return requests.change(
                tx -> changePlan.preview(tx, id, input, !tx.caller().isStaff()));
    }

    @POST
    @Path("/{id}/plan-changes/withdraw")
    @Operation(summary = "Withdraw a plan change that waits for its date or its payment")
    public Uni<SubscriptionView> withdraw(UUID id, NoOptions none) {
        return requests.change(tx -> SelfServiceSettings.allow(tx, SelfServiceAction.PLAN_CHANGE)
                .chain(() -> views.show(tx, timelines.apply(tx, id, PlanChangeRules::withdraw))));
    }
}
