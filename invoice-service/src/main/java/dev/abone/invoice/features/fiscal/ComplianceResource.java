package dev.abone.invoice.features.fiscal;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.Optional;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/compliance")
@Tag(name = "Fiscal documents")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class ComplianceResource {
    /** @param failedRequests documents that the fiscal provider could not make */
    public record ComplianceSummary(
            long overdue, long dueSoon, long overdueFromIssue, long dueSoonFromIssue, long failedRequests) {}

    private final Database database;

    ComplianceResource(Database database) {
        this.database = database;
    }

    @GET
    @Path("/overdue-invoices")
    @Operation(summary = "Invoices without a fiscal document after more than 7 days, oldest first")
    public Uni<Page<Violation>> overdue(
            @QueryParam("counted_from") @DefaultValue("payment") FiscalSettings.Occasion countedFrom,
            @QueryParam("due_soon")
                    @Parameter(description = "In their place, those that are about to be overdue.")
                    @DefaultValue("false")
                    Boolean dueSoon,
            @QueryParam("all")
                    @Parameter(description = "Adds the paid invoices that asked for no document.")
                    @DefaultValue("false")
                    Boolean all,
            @BeanParam PageRequest page) {
        int limit = page.limit();
        Optional<Violations.Place> after = page.cursor(Violations.Place::parse);
        return asOfToday((settings, today) -> Violations.page(
                database,
                new Violations.Scope(countedFrom, all, dueSoon ? settings.warningDays() : null),
                today,
                after,
                limit));
    }

    @GET
    @Path("/summary")
    @Operation(summary = "How many invoices are on each of the lists")
    public Uni<ComplianceSummary> summary() {
        Violations.Scope paid = Violations.Scope.overdue(FiscalSettings.Occasion.PAYMENT);
        Violations.Scope issued = Violations.Scope.overdue(FiscalSettings.Occasion.ISSUE);
        return asOfToday((settings, today) -> Uni.combine()
                .all()
                .unis(
                        Violations.count(database, paid, today),
                        Violations.count(database, paid.soon(settings.warningDays()), today),
                        Violations.count(database, issued, today),
                        Violations.count(database, issued.soon(settings.warningDays()), today),
                        database.number("select count(*) from fiscal_request where status = 'failed'"))
                .with(ComplianceSummary::new));
    }

    private <T> Uni<T> asOfToday(BiFunction<FiscalSettings, LocalDate, Uni<T>> question) {
        return Uni.combine()
                .all()
                .unis(database.only(BusinessSettings.FISCAL), database.today())
                .withUni(question);
    }
}
