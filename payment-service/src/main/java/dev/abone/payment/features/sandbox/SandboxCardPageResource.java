package dev.abone.payment.features.sandbox;

import dev.abone.payment.adapter.sandbox.SandboxToken;
import dev.abone.payment.config.CheckoutSettings;
import dev.abone.payment.features.cardsetup.CardSetups;
import dev.abone.payment.features.checkout.BrowserPages;
import dev.abone.payment.model.checkout.CardSetup;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.input.Upload;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** The sandbox provider's hosted page for saving a card. */
@Path("/v1/sandbox/card-setups/{id}")
@Tag(name = "Sandbox")
@PermitAll
public class SandboxCardPageResource {
    private final Database database;
    private final CheckoutSettings settings;

    SandboxCardPageResource(Database database, CheckoutSettings settings) {
        this.database = database;
        this.settings = settings;
    }

    @GET
    @Produces(BrowserPages.HTML)
    @Operation(summary = "The sandbox provider's page for saving a card")
    public Uni<String> page(UUID id) {
        return setup(id).replaceWith(BrowserPages.of("Sandbox", """
                <form method="post">
                <button name="token" value="tok_ok">Save a card that pays</button>
                <button name="token" value="tok_declined">Save a card that is declined</button>
                </form>"""));
    }

    @POST
    @Operation(
            summary = "Enter a card on that page",
            description = "The form's token is one of the sandbox's cards, tok_ok by default. A page takes one.")
    public Uni<RestResponse<Void>> enter(UUID id, Upload form) {
        SandboxToken token = SandboxToken.enteredIn(form);
        return setup(id)
                .chain(() ->
                        database.execute("insert into sandbox_card values ($1, $2) on conflict do nothing", id, token))
                .replaceWith(BrowserPages.seeOther(settings.cardSetupReturnPage(id)));
    }

    private Uni<CardSetup> setup(UUID id) {
        return database.first(CardSetups.TABLE, "id = $1 and provider = 'sandbox'", id)
                .map(found -> found.orElseThrow(() -> Problem.notFound("card setup", id)));
    }
}
