package dev.abone.dunning.features.cases;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.InvoiceStep;
import dev.abone.contracts.input.Input;
import dev.abone.dunning.model.cases.CaseStep;
import dev.abone.dunning.model.cases.DunningCase;
import dev.abone.dunning.model.cases.LateFee;
import dev.abone.dunning.storage.PolicyRepository;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/dunning-cases")
@Tag(name = "Dunning")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class CaseResource {
    public record Promise(
            @Schema(description = "Its last day. null lifts the hold.") @Nullable
            LocalDate until,

            @Size(max = Limits.LINE) @Nullable String reason)
            implements Input {}

    public record Waiver(
            @NotNull UUID feeInvoiceId,
            @NotBlank @Size(max = Limits.LINE) String reason) implements Input {}

    private final Requests requests;
    private final Database database;
    private final Cases cases;

    CaseResource(Requests requests, Database database, Cases cases) {
        this.requests = requests;
        this.database = database;
        this.cases = cases;
    }

    @GET
    @Operation(
            summary = "List dunning cases",
            description = "There is one for each invoice that was issued unpaid, under its id.")
    public Uni<Page<CaseView>> list(
            @QueryParam("status") DunningCase.@Nullable Status status,
            @QueryParam("customer_id") @Nullable UUID customerId,
            @QueryParam("invoice_id") @Nullable UUID invoiceId,
            @QueryParam("awaiting_release") @Nullable Boolean awaitingRelease,
            @BeanParam PageRequest request) {
        Filter filter = new Filter()
                .equal("status", status)
                .equal("customer_id", customerId)
                .equal("awaiting_release", awaitingRelease)
                .equal("id", invoiceId);
        return PolicyRepository.byCode(database)
                .chain(policies -> database.page(Cases.TABLE, filter, request)
                        .map(page -> page.map(found -> CaseView.of(found, policies))));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a dunning case")
    public Uni<CaseView> read(UUID id) {
        return view(database, id);
    }

    @POST
    @Path("/{id}/retry")
    @Operation(summary = "Try the card now", description = "The policy's later attempts stay as they are.")
    public Uni<CaseView> retry(UUID id, NoOptions none) {
        return change(id, (tx, current) -> {
            if (current.requireOpen().collection() != CollectionMethod.CARD) {
                throw Problem.conflict("not_by_card", "The invoice is not collected by card.");
            }
            return (current.awaitingRelease() ? current.released(tx.today()) : current)
                    .with()
                    .retryNow(true)
                    .cardBlocked(false)
                    .build();
        });
    }

    @POST
    @Path("/{id}/hold")
    @Operation(
            summary = "Hold a case until a promised date",
            description = "Attempts, reminders, fees and the last step wait.")
    public Uni<CaseView> hold(UUID id, Promise promise) {
        LocalDate until = promise.until();
        return change(id, (tx, current) -> {
            if (until != null
                    && (until.isBefore(tx.today()) || until.isAfter(tx.today().plusDays(Limits.DAYS)))) {
                throw Problem.invalid("until", "must be from today to " + Limits.DAYS + " days on");
            }
            return (current.requireOpen().awaitingRelease()
                            ? current.released(requireNonNullElse(until, tx.today()))
                            : current)
                    .withHeldUntil(until)
                    .noting(
                            until == null
                                    ? List.of()
                                    : List.of(new CaseStep(tx.today(), CaseStep.Kind.HELD, promise.reason())));
        });
    }

    @POST
    @Path("/{id}/waive-fee")
    @Operation(
            summary = "Waive a late fee",
            description = "Its invoice is cancelled. What was paid of it goes to the customer's balance.")
    public Uni<CaseView> waive(UUID id, Waiver waiver) {
        return change(id, (tx, current) -> {
            LateFee fee = current.fees().stream()
                    .filter(found -> found.invoiceId().equals(waiver.feeInvoiceId()))
                    .findFirst()
                    .orElseThrow(() -> Problem.notFound("late fee", waiver.feeInvoiceId()));
            if (fee.waived()) {
                throw Problem.conflict("wrong_status", "The fee is waived already.");
            }
            tx.publish(
                    InvoiceStep.WAIVE,
                    new InvoiceStep(fee.invoiceId(), current.customerId(), current.version(), waiver.reason()));
            return current.withFees(current.fees().stream()
                            .map(other -> other.equals(fee) ? fee.asWaived() : other)
                            .toList())
                    .noting(List.of(new CaseStep(tx.today(), CaseStep.Kind.FEE_WAIVED, waiver.reason())));
        });
    }

    private Uni<CaseView> change(UUID id, BiFunction<Tx, DunningCase, DunningCase> edit) {
        return requests.change(tx -> tx.lock(Cases.TABLE, id)
                .chain(stored -> cases.advance(tx, Map.of(id, stored), List.of(edit.apply(tx, stored))))
                .chain(() -> view(tx, id)));
    }

    private static Uni<CaseView> view(Sql sql, UUID id) {
        return sql.get(Cases.TABLE, id)
                .chain(found -> PolicyRepository.byCode(sql).map(policies -> CaseView.of(found, policies)));
    }
}
