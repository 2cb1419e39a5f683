package dev.abone.invoice.features.currency;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.currency.Currencies;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.invoice.storage.CompanyRepository;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Currency;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/currencies")
@Tag(name = "Currencies")
public class CurrencyResource {
    public record CurrencyView(Currency code, String name, int decimals, boolean active, boolean base) {
        static CurrencyView of(Currency currency, Company company) {
            return new CurrencyView(
                    currency,
                    currency.getDisplayName(Locale.ENGLISH),
                    currency.getDefaultFractionDigits(),
                    !company.inactiveCurrencies().contains(currency),
                    currency.equals(company.baseCurrency()));
        }
    }

    public record CurrencyEdit(@NotNull Boolean active) implements Input {}

    private final Requests requests;
    private final Database database;
    private final CompanyRepository repository;

    CurrencyResource(Requests requests, Database database, CompanyRepository repository) {
        this.requests = requests;
        this.database = database;
        this.repository = repository;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "List the ISO 4217 currencies, all on one page")
    public Uni<Page<CurrencyView>> list(@QueryParam("active") @Nullable Boolean active) {
        return database.only(BusinessSettings.COMPANY)
                .map(company -> Page.whole(Currencies.all().stream()
                        .map(currency -> CurrencyView.of(currency, company))
                        .filter(view -> active == null || view.active() == active)
                        .toList()));
    }

    @PATCH
    @Path("/{code}")
    @RolesAllowed(ADMIN)
    @Operation(summary = "Open or close a currency to new business", description = "What is running in it goes on.")
    public Uni<CurrencyView> update(Currency code, CurrencyEdit input) {
        return requests.change(tx -> repository
                .edit(tx, company -> company.withActive(code, input.active()))
                .map(company -> CurrencyView.of(code, company)));
    }
}
