package dev.abone.dunning.features.reconciliation;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.contracts.reconcile.Finding;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/system/settled-findings")
@Tag(name = "System")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class SettledFindingResource {

    public record SettlementInput(
            @NotNull Finding.Kind kind,
            @NotNull UUID recordId,
            @NotNull UUID customerId,

            @Schema(description = "As it was listed. If given, a finding that has another by now is not settled.")
            @Positive
            @Nullable
            BigDecimal amount,

            @NotBlank @Size(max = Limits.LINE) String note)
            implements Input {

        boolean names(Finding found) {
            return found.kind() == kind && found.recordId().equals(recordId);
        }

        boolean agreesWith(Finding found) {
            return amount == null
                    || (found.amount() != null && found.amount().amount().compareTo(amount) == 0);
        }
    }

    private final Requests requests;
    private final Database database;
    private final Findings findings;

    SettledFindingResource(Requests requests, Database database, Findings findings) {
        this.requests = requests;
        this.database = database;
        this.findings = findings;
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Mark a finding of the reconciliation as settled",
            description =
                    "It moves no money. A coupon's use is given back. A finding is listed again if its amount changes.")
    public Uni<SettledFinding> settle(SettlementInput input) {
        Caller caller = requests.caller();
        // Refusing waits for the transaction, where a repeated request gets its first answer.
        return findings.of(List.of(input.customerId()))
                .map(open -> open.stream().filter(input::names).toList())
                .chain(named -> returnCoupon(named, input, caller))
                .chain(named -> requests.create(tx -> store(tx, named, input)));
    }

    @GET
    @Operation(summary = "List the findings that staff have settled")
    public Uni<Page<SettledFinding>> list(
            @QueryParam("customer_id") @Nullable UUID customerId, @BeanParam PageRequest page) {
        return database.page(Findings.SETTLED, new Filter().equal("customer_id", customerId), page);
    }

    /** Gives nothing where somebody else got there first. */
    private Uni<List<Finding>> returnCoupon(List<Finding> named, SettlementInput input, Caller caller) {
        return input.kind() == Finding.Kind.COUPON_WITHOUT_INVOICE && !named.isEmpty() && input.agreesWith(named.get(0))
                ? findings.returnCoupon(named.get(0), caller).map(returned -> returned ? named : List.of())
                : Unis.of(named);
    }

    private static Uni<SettledFinding> store(Tx tx, List<Finding> named, SettlementInput input) {
        return tx.lock("finding " + input.recordId())
                .chain(() -> Findings.unsettled(tx, named))
                .map(open -> {
                    Finding found = open.stream()
                            .findFirst()
                            .orElseThrow(() -> Problem.notFound("open finding", input.recordId()));
                    if (!input.agreesWith(found)) {
                        throw Problem.conflict(
                                "finding_changed",
                                "The finding has another amount by now. Run the reconciliation again.");
                    }
                    return tx.create(
                            Findings.SETTLED, SettledFinding.of(found, input.note(), tx.now()), "finding.settled");
                });
    }
}
