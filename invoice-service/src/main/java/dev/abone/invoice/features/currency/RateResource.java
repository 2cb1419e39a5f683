package dev.abone.invoice.features.currency;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.currency.Bulletin;
import dev.abone.invoice.model.currency.ExchangeRate;
import dev.abone.invoice.model.currency.RateSource;
import dev.abone.invoice.rules.currency.BulletinReader;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.invoice.storage.Rates;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Upload;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/exchange-rates")
@Tag(name = "Currencies")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class RateResource {
    public record RateInput(
            @NotNull Currency currency,

            @Schema(description = "Units of the base currency for one of this.")
            @NotNull
            @Positive
            @Digits(integer = 12, fraction = 12)
            BigDecimal rate,

            @Schema(description = "Today by default.") @Nullable
            LocalDate date)
            implements Input {}

    public record RateFetch(
            @NotNull RateSource source,

            @Schema(description = "For tcmb: a past bulletin.") @Nullable
            LocalDate date) implements Input {}

    private final Requests requests;
    private final Database database;
    private final FetchRates fetch;

    RateResource(Requests requests, Database database, FetchRates fetch) {
        this.requests = requests;
        this.database = database;
        this.fetch = fetch;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Enter a rate by hand", description = "It corrects one entered for the same day.")
    public Uni<ExchangeRate> enter(RateInput input) {
        return requests.create(tx -> tx.only(BusinessSettings.COMPANY)
                .map(company -> byHand(input, company.baseCurrency(), tx.today()))
                .call(rate -> Rates.put(tx, List.of(rate)))
                .chain(rate -> tx.first(
                        Rates.TABLE,
                        "currency = $1 and base_currency = $2 and date = $3 and source = 'manual'",
                        rate.currency(),
                        rate.baseCurrency(),
                        rate.date()))
                .map(Optional::orElseThrow));
    }

    @GET
    @Operation(summary = "List exchange rates")
    public Uni<Page<ExchangeRate>> list(
            @QueryParam("currency") @Nullable Currency currency,
            @QueryParam("from") @Nullable LocalDate from,
            @QueryParam("to") @Nullable LocalDate to,
            @BeanParam PageRequest page) {
        return database.page(
                Rates.TABLE, new Filter().equal("currency", currency).between("date", from, to), page);
    }

    @POST
    @Path("/fetch")
    @Operation(summary = "Fetch rates from the Turkish central bank or the ECB")
    public Uni<Rates.RateImport> fetch(RateFetch input) {
        return fetch.fetch(input.source(), input.date())
                .chain(bulletins -> requests.change(tx -> Rates.store(tx, bulletins)));
    }

    @POST
    @Path("/import")
    @Operation(summary = "Read rates from one of those banks' XML files, which is the body")
    public Uni<Rates.RateImport> importFile(Upload file) {
        List<Bulletin> bulletins = BulletinReader.read(file.bytes());
        return requests.change(tx -> Rates.store(tx, bulletins));
    }

    private static ExchangeRate byHand(RateInput input, Currency base, LocalDate today) {
        if (input.currency().equals(base)) {
            throw Problem.invalid("currency", "is the base currency, which needs no rate");
        }
        return ExchangeRate.of(
                input.currency(), base, requireNonNullElse(input.date(), today), input.rate(), RateSource.MANUAL);
    }
}
