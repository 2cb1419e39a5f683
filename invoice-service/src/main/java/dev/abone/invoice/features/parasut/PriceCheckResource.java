package dev.abone.invoice.features.parasut;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.invoice.model.tax.Levy;
import dev.abone.invoice.model.tax.TaxPolicy;
import dev.abone.invoice.rules.parasut.NetPrices;
import dev.abone.invoice.storage.Taxes;
import dev.abone.runtime.db.Database;
import dev.abone.values.input.Countries;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/compliance/price-check")
@Tag(name = "Fiscal documents")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class PriceCheckResource {

    /** Where the price cannot be reached, {@code lower} and {@code higher} are the nearest that can. */
    public record PriceCheck(
            boolean reachable,
            @Nullable BigDecimal lower,
            @Nullable BigDecimal higher) {
        private static final PriceCheck FINE = new PriceCheck(true, null, null);

        static PriceCheck of(Money price, List<Levy> levies) {
            if (levies.size() != 1 || !levies.get(0).inclusive()) {
                return FINE;
            }
            BigDecimal rate = levies.get(0).rate();
            Money lower = NetPrices.reachable(price, rate);
            return lower.equals(price)
                    ? FINE
                    : new PriceCheck(
                            false,
                            lower.amount(),
                            NetPrices.nextAbove(price, rate).amount());
        }
    }

    private final Database database;

    PriceCheckResource(Database database) {
        this.database = database;
    }

    @GET
    @Operation(
            summary = "Whether Paraşüt can make a document of a price that includes VAT",
            description =
                    "By today's tax rules. Every price is reachable while Paraşüt is off, or where VAT is added to it.")
    public Uni<PriceCheck> check(
            @QueryParam("price") @Parameter(required = true) @Nullable BigDecimal price,
            @QueryParam("country") @DefaultValue("TR") String country) {
        if (price == null || price.signum() < 0) {
            throw Problem.invalid("price", price == null ? "is required" : "must not be negative");
        }
        // Every currency that Paraşüt takes has the lira's two decimals.
        Money given = Money.given("price", price, Currency.getInstance("TRY"));
        String buyerCountry = Countries.given("country", country);
        return Uni.combine()
                .all()
                .unis(database.only(ParasutAccountRepository.TABLE), Taxes.load(database, List.of()), database.today())
                .with((account, taxes, today) -> account.active()
                        ? PriceCheck.of(
                                given,
                                TaxPolicy.of(taxes.rules(), Optional.empty(), buyerCountry, null, today)
                                        .byRules())
                        : PriceCheck.FINE);
    }
}
