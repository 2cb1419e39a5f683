package dev.abone.payment.features.statement;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNull;

import dev.abone.contracts.auth.Caller;
import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.rules.statement.StatementFormats;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.payment.rules.statement.sheet.BankLayout;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.SheetUpload;
import dev.abone.runtime.job.Blocking;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.sheets.ColumnMapping;
import dev.abone.sheets.SheetPreview;
import dev.abone.sheets.SheetQuery;
import dev.abone.sheets.Sheets;
import dev.abone.sheets.SkippedRows;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/bank-statements")
@Tag(name = "Bank statements")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class BankStatementResource {
    private final Requests requests;
    private final Database database;
    private final Statements statements;

    BankStatementResource(Requests requests, Database database, Statements statements) {
        this.requests = requests;
        this.database = database;
        this.statements = statements;
    }

    @POST
    @ResponseStatus(201)
    @io.smallrye.common.annotation.Blocking
    @Operation(
            summary = "Read a bank statement and match its incoming money",
            description =
                    "The file is the body: a spreadsheet, CSV, MT940, MT942 or camt. What an earlier file has brought is not matched again.")
    public Uni<BankStatement.View> upload(
            @QueryParam("record")
                    @Parameter(description = "false leaves even certain matches to be confirmed.")
                    @DefaultValue("true")
                    Boolean record,
            @QueryParam("currency")
                    @Parameter(description = "Of a spreadsheet or CSV file that does not say. TRY by default.")
                    @Nullable
                    Currency currency,
            @BeanParam SheetQuery query,
            SheetUpload upload) {
        Caller caller = requests.caller();
        StatementFile reading = StatementFormats.read(upload.bytes(), query.options(), savedMappings(), currency);
        return requests.createThen(
                tx -> Unis.of(tx.create(
                        Statements.TABLE,
                        new BankStatement(
                                Ids.next(),
                                reading.format(),
                                List.of(),
                                0,
                                reading.warnings(),
                                SkippedRows.of(reading.skipped()),
                                caller.name(),
                                tx.now()),
                        "bank_statement.created")),
                begun -> begun.view(List.of()),
                begun -> statements.takeIn(caller, begun, reading, record));
    }

    @POST
    @Path("/preview")
    @io.smallrye.common.annotation.Blocking
    @Operation(
            summary = "Show a spreadsheet's first rows, and which column is taken for what",
            description = "Nothing is stored.")
    public SheetPreview preview(@BeanParam SheetQuery query, SheetUpload upload) {
        return new Sheets(upload.bytes(), BankLayout.INSTANCE, query.options(), savedMappings()).preview();
    }

    @GET
    @Operation(summary = "List the statements that have been uploaded")
    public Uni<Page<BankStatement.View>> list(@BeanParam PageRequest page) {
        return database.page(Statements.TABLE, new Filter(), page)
                .map(found -> found.map(statement -> statement.view(null)));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a statement, with its lines as they now stand")
    public Uni<BankStatement.View> read(UUID id) {
        return database.get(Statements.TABLE, id)
                .chain(statement -> database.byIds(BankLines.TABLE, statement.lineIds())
                        .map(lines -> statement.view(statement.lineIds().stream()
                                .map(line -> requireNonNull(lines.get(line)))
                                .toList())));
    }

    private List<ColumnMapping> savedMappings() {
        return Blocking.await(database.list(BankMappingResource.TABLE, "true order by id desc")).stream()
                .map(BankMapping::toColumns)
                .toList();
    }
}
