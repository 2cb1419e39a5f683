package dev.abone.invoice.features.tax;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.model.tax.TaxRule;
import dev.abone.invoice.storage.TaxRuleRepository;
import dev.abone.invoice.storage.Taxes;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/tax-rules")
@Tag(name = "Tax")
@RolesAllowed(ADMIN)
public class TaxRuleResource {
    private final Requests requests;
    private final Database database;
    private final TaxRuleRepository rules;

    TaxRuleResource(Requests requests, Database database, TaxRuleRepository rules) {
        this.requests = requests;
        this.database = database;
        this.rules = rules;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Create a tax rule")
    public Uni<TaxRule> create(TaxRule.Form input) {
        return requests.create(tx -> rules.create(tx, input.toRule(Ids.next(), 1), "tax_rule.created"));
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "List tax rules")
    public Uni<Page<TaxRule>> list(@QueryParam("country") @Nullable String country, @BeanParam PageRequest page) {
        return database.page(Taxes.RULES, new Filter().equal("country", country), page);
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Change a tax rule, or switch it off", description = "Issued invoices keep their tax.")
    public Uni<TaxRule> update(UUID id, @Schema(implementation = TaxRule.Form.class) Patch patch) {
        return requests.change(tx -> rules.edit(
                tx, id, rule -> patch.applyTo(rule, TaxRule.Form.class).toRule(id, rule.version())));
    }
}
