package dev.abone.payment.features.statement;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.rules.matching.Payers;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.input.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/bank-lines")
@Tag(name = "Bank statements")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class BankLineResource {
    private final Requests requests;
    private final Database database;
    private final BankLines lines;
    private final LineMatcher matcher;
    private final ReopenLine reopenLine;

    @Schema(name = "BankUndoing")
    public record Undoing(
            @Size(min = 1, max = Limits.LINE) @Nullable String reason) implements Input {}

    BankLineResource(
            Requests requests, Database database, BankLines lines, LineMatcher matcher, ReopenLine reopenLine) {
        this.requests = requests;
        this.database = database;
        this.lines = lines;
        this.matcher = matcher;
        this.reopenLine = reopenLine;
    }

    @GET
    @Operation(
            summary = "List the lines of all statements",
            description = "Those that are suggested or unmatched wait for a person.")
    public Uni<Page<BankLine>> list(
            @QueryParam("status") BankLine.@Nullable Status status,
            @QueryParam("statement_id") @Nullable UUID statementId,
            @QueryParam("customer_id") @Nullable UUID customerId,
            @BeanParam PageRequest page) {
        return database.page(
                BankLines.TABLE,
                new Filter()
                        .equal("status", status)
                        .equal("statement_id", statementId)
                        .equal("customer_id", customerId),
                page);
    }

    @POST
    @Path("/{id}/confirm")
    @Operation(
            summary = "Record a line as it is suggested, or as you say",
            description =
                    "It may be split over several invoices and customers. The IBAN of one customer's payer is remembered.")
    public Uni<BankLine> confirm(UUID id, Confirmation input) {
        return change(id, (tx, line) -> lines.confirm(tx, line, input));
    }

    @POST
    @Path("/{id}/ignore")
    @Operation(summary = "Set aside a line that is no customer's payment")
    public Uni<BankLine> ignore(UUID id, NoOptions none) {
        return change(
                id,
                (tx, line) -> Unis.of(tx.change(
                        BankLines.TABLE,
                        line,
                        line.requireOpen("ignored").matched(BankLine.Status.IGNORED, null),
                        "bank_line.ignored")));
    }

    @POST
    @Path("/{id}/match")
    @Operation(
            summary = "Look for a line's match again",
            description =
                    "It only suggests. A line that was ignored or linked, or whose payments were reversed, opens again.")
    public Uni<BankLine> match(UUID id, NoOptions none) {
        return LineMatcher.payers(database).chain(payers -> change(id, (tx, line) -> suggest(tx, line, payers)));
    }

    @POST
    @Path("/{id}/undo")
    @Operation(
            summary = "Undo a line's match",
            description =
                    "The payments that it made are reversed, the IBAN that it taught is forgotten, and it is unmatched again.")
    public Uni<BankLine> undo(UUID id, Undoing input) {
        return change(
                id,
                (tx, line) -> reopenLine
                        .undo(tx, line, requireNonNullElse(input.reason(), "The bank line's match was undone."))
                        .map(open -> tx.change(BankLines.TABLE, line, open, "bank_line.undone")));
    }

    private Uni<BankLine> suggest(Tx tx, BankLine line, Payers payers) {
        return ReopenLine.reopen(tx, line)
                .chain(open -> Statements.mayRepeat(tx, line)
                        .chain(mayRepeat -> matcher.match(tx, List.of(open), payers, mayRepeat, false)))
                .map(matched -> tx.change(BankLines.TABLE, line, matched.get(0), "bank_line.matched"));
    }

    private Uni<BankLine> change(UUID id, BiFunction<Tx, BankLine, Uni<BankLine>> action) {
        return requests.change(tx ->
                tx.lock(BankLines.LOCK).chain(() -> tx.get(BankLines.TABLE, id)).chain(line -> action.apply(tx, line)));
    }
}
