package dev.abone.subscription.features.addon;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.subscription.features.forecast.Forecasts;
import dev.abone.subscription.model.selfservice.SelfServiceAction;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.rules.terms.AddOnRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.storage.SelfServiceSettings;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/subscriptions")
@Tag(name = "Add-ons")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
public class AddOnResource {
    public record AddOnEnd(
            @Schema(description = "Its last day; today by default.") @Nullable
            LocalDate effectiveTo) implements Input {}

    private final Requests requests;
    private final Database database;
    private final Timelines timelines;
    private final Forecasts forecasts;

    AddOnResource(Requests requests, Database database, Timelines timelines, Forecasts forecasts) {
        this.forecasts = forecasts;
        this.requests = requests;
        this.database = database;
        this.timelines = timelines;
    }

    @GET
    @Path("/{id}/add-ons")
    @Operation(summary = "List a subscription's add-ons")
    public Uni<Page<AddOnView>> list(UUID id) {
        return database.getOwn(requests.caller(), Timelines.SUBSCRIPTIONS, id)
                .map(subscription -> Page.whole(subscription.addOns().stream()
                        .map(addOn -> AddOnView.of(subscription, addOn.id(), null))
                        .toList()));
    }

    @POST
    @Path("/{id}/add-ons")
    @ResponseStatus(201)
    @Operation(summary = "Add an add-on")
    public Uni<AddOnView> add(UUID id, AddOnInput input) {
        return requests.create(tx -> SelfServiceSettings.allow(tx, SelfServiceAction.ADD_ON)
                .chain(() -> timelines.lock(tx, id))
                .chain(timeline -> add(tx, timeline, input).call(() -> timelines.save(tx, timeline))));
    }

    @POST
    @Path("/{id}/add-ons/preview")
    @Operation(summary = "What an add-on would cost, with nothing changed")
    public Uni<AddOnView> preview(UUID id, AddOnInput input) {
        return requests.change(tx -> timelines.lock(tx, id).chain(timeline -> add(tx, timeline, input)));
    }

    @POST
    @Path("/{id}/add-ons/{addOnId}/end")
    @Operation(summary = "End an add-on", description = "The days after its last are credited on the next invoice.")
    public Uni<AddOnView> end(UUID id, UUID addOnId, AddOnEnd input) {
        requests.caller().requireStaffFor("effective_to", input.effectiveTo());
        return requests.change(tx -> SelfServiceSettings.allow(tx, SelfServiceAction.ADD_ON)
                .chain(() -> timelines.apply(
                        tx,
                        id,
                        timeline ->
                                AddOnRules.end(timeline, addOnId, requireNonNullElse(input.effectiveTo(), tx.today()))))
                .map(subscription -> AddOnView.of(subscription, addOnId, null)));
    }

    @DELETE
    @Path("/{id}/add-ons/{addOnId}")
    @RolesAllowed(ADMIN)
    @Operation(summary = "Remove an add-on that has never been billed")
    public Uni<Void> remove(UUID id, UUID addOnId) {
        return requests.change(tx -> timelines.apply(tx, id, timeline -> AddOnRules.remove(timeline, addOnId)))
                .replaceWithVoid();
    }

    private Uni<AddOnView> add(Tx tx, Timeline timeline, AddOnInput input) {
        AddOn addOn = input.toAddOn(timeline.subscription(), tx.caller(), tx.today());
        return forecasts
                .of(tx, AddOnRules.add(timeline, addOn, input.invoiceNow()))
                .map(cost -> AddOnView.of(timeline.subscription(), addOn.id(), cost));
    }
}
