package dev.abone.payment.features.sandbox;

import dev.abone.payment.adapter.sandbox.SandboxCharge;
import dev.abone.payment.adapter.sandbox.SandboxProvider;
import dev.abone.payment.adapter.sandbox.SandboxToken;
import dev.abone.payment.config.CheckoutSettings;
import dev.abone.payment.features.checkout.BrowserPages;
import dev.abone.payment.features.checkout.Checkouts;
import dev.abone.payment.model.checkout.Checkout;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Upload;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The sandbox provider's hosted checkout page. */
@Path("/v1/sandbox/checkouts/{id}")
@Tag(name = "Sandbox")
@PermitAll
public class SandboxPageResource {
    private final Database database;
    private final CheckoutSettings settings;

    SandboxPageResource(Database database, CheckoutSettings settings) {
        this.database = database;
        this.settings = settings;
    }

    @GET
    @Produces(BrowserPages.HTML)
    @Operation(summary = "The sandbox provider's checkout page")
    public Uni<String> page(UUID id) {
        return checkout(database, id).map(checkout -> BrowserPages.of("Sandbox", """
                <p>%s. No money moves.</p>
                <form method="post">
                <button name="token" value="tok_ok">Pay</button> <button name="token" value="tok_declined">Decline</button>
                </form>""".formatted(checkout.amount())));
    }

    @POST
    @Operation(
            summary = "Pay on that page",
            description = "The form's token is one of the sandbox's cards, tok_ok by default. A page is paid once.")
    public Uni<RestResponse<Void>> pay(UUID id, Upload form) {
        String token = SandboxToken.enteredIn(form).code();
        return database.transaction(tx -> tx.lock("sandbox page " + id)
                        .chain(() -> checkout(tx, id))
                        .chain(checkout -> pay(tx, checkout, token)))
                .replaceWith(BrowserPages.seeOther(settings.returnPage(id)));
    }

    private static Uni<Void> pay(Tx tx, Checkout checkout, String token) {
        return Uni.combine()
                .all()
                .unis(
                        tx.exists(
                                "select from sandbox_charge where reference = $1 and result = 'taken'", checkout.id()),
                        tx.get(CustomerCopy.TABLE, checkout.customerId()))
                .with((paid, buyer) -> Optional.of(new ChargeCall(
                                checkout.id(),
                                checkout.invoiceId(),
                                checkout.amount(),
                                token,
                                false,
                                buyer,
                                "",
                                null,
                                Duration.ZERO))
                        .filter(call -> !paid))
                .invoke(call -> call.ifPresent(
                        unpaid -> tx.insert(SandboxProvider.CHARGES, SandboxCharge.of(unpaid, true, tx.today()))))
                .replaceWithVoid();
    }

    private static Uni<Checkout> checkout(Sql sql, UUID id) {
        return sql.first(Checkouts.TABLE, "id = $1 and provider = 'sandbox'", id)
                .map(found -> found.orElseThrow(() -> Problem.notFound("checkout", id)));
    }
}
