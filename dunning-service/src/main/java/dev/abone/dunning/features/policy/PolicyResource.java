package dev.abone.dunning.features.policy;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.event.PolicyData;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.dunning.storage.PolicyRepository;
import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/dunning-policies")
@Tag(name = "Dunning")
@RolesAllowed(ADMIN)
public class PolicyResource {
    private static final String EFFECT =
            "Open cases follow the new policy from tomorrow. Attempts, reminders and fees whose day has passed are not made up. A last step whose day has passed is taken tomorrow, unless the case has had one.";

    /** A case that is waiting for its turn today keeps it. */
    private static final String REPLAN = """
        with moved as (
            update dunning_case set next_action_on = $2::date + 1, reminded_through = $2, fined_through = $2,
                attempted_through = case when counts_from <= $2 then $2 else attempted_through end
            where policy = $1 and status = 'open' and (next_action_on is null or next_action_on > $2))
        select count(*) from dunning_case where policy = $1 and status = 'open'""";

    public record PolicyEdited(@JsonUnwrapped Policy policy, long openCases, String effect) {}

    private final Requests requests;
    private final Database database;
    private final SubscriptionClient subscriptionService;
    private final PolicyRepository policies;

    PolicyResource(
            Requests requests, Database database, SubscriptionClient subscriptionService, PolicyRepository policies) {
        this.requests = requests;
        this.database = database;
        this.subscriptionService = subscriptionService;
        this.policies = policies;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "List dunning policies")
    public Uni<Page<Policy>> list(@BeanParam PageRequest page) {
        return policies.page(database, page);
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Make a dunning policy")
    public Uni<Policy> create(PolicyInput input) {
        return requests.create(tx -> Constraints.refusing(
                                "dunning_policy_code_key",
                                () -> Problem.conflict("code_taken", "Another policy has that code."),
                                policies.create(tx, input.toPolicy(Ids.next(), 1), "dunning_policy.created"))
                        .map(policy -> announce(tx, policy)))
                .call(this::tellSubscriptions);
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Edit a dunning policy", description = EFFECT)
    public Uni<PolicyEdited> update(UUID id, @Schema(implementation = PolicyInput.class) Patch patch) {
        return requests.change(tx -> policies.edit(
                                tx,
                                id,
                                before ->
                                        patch.applyTo(before, PolicyInput.class).applyTo(before))
                        .chain(policy -> tx.number(REPLAN, policy.code(), tx.today())
                                .map(open -> new PolicyEdited(announce(tx, policy), open, EFFECT))))
                .call(edited -> tellSubscriptions(edited.policy()));
    }

    private static Policy announce(Tx tx, Policy policy) {
        tx.publish(PolicyData.CHANGED, policy.asEvent());
        return policy;
    }

    /** So that the policy can be used at once. Should this fail, its event arrives later. */
    private Uni<PolicyData> tellSubscriptions(Policy policy) {
        return subscriptionService.keepPolicy(policy.asEvent()).onFailure().recoverWithItem(policy.asEvent());
    }
}
