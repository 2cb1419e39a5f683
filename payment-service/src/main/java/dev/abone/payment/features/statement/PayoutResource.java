package dev.abone.payment.features.statement;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.input.Input;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.payout.Payout;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.storage.Payouts;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/payouts")
@Tag(name = "Payouts")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class PayoutResource {
    public record PayoutLine(
            @NotNull ProviderName provider, @NotNull UUID bankLineId) implements Input {}

    private final Requests requests;
    private final Database database;

    PayoutResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    @GET
    @Operation(summary = "List the card providers' payouts")
    public Uni<Page<Payout>> list(
            @QueryParam("provider") @Nullable ProviderName provider,
            @QueryParam("status") Payout.@Nullable Status status,
            @BeanParam PageRequest page) {
        return database.page(
                Payouts.TABLE, new Filter().equal("provider", provider).equal("status", status), page);
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Record a bank line as a provider's payout",
            description =
                    "It is the expected payout of that amount that is nearest to its day, or else one that the provider has not listed. Undo it at the line.")
    public Uni<Payout> record(PayoutLine input) {
        return requests.create(tx -> PayoutLines.lock(tx)
                .chain(() -> tx.get(BankLines.TABLE, input.bankLineId()))
                .map(line -> line.requireOpen("a payout"))
                .chain(line ->
                        payoutFor(tx, input.provider(), line).chain(payout -> PayoutLines.confirm(tx, payout, line))));
    }

    private static Uni<Payout> payoutFor(Tx tx, ProviderName provider, BankLine line) {
        return tx.first(
                        Payouts.TABLE,
                        "status = 'expected' and provider = $1 and currency = $2 and amount = $3::text::numeric order by abs(date - $4::date), id limit 1",
                        provider,
                        line.currency(),
                        line.amount().amount().toPlainString(),
                        line.date())
                .map(listed -> listed.orElseGet(() -> tx.create(
                        Payouts.TABLE,
                        Payout.expected(provider, null, line.date(), line.amount()),
                        "payout.expected")));
    }
}
