package dev.abone.gateway.portal;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.client.DunningClient;
import dev.abone.contracts.input.Input;
import dev.abone.contracts.peer.SignInMail;
import dev.abone.gateway.GatewaySettings;
import dev.abone.gateway.identity.Tokens;
import dev.abone.gateway.user.SignInThrottle;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.values.input.Limits;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.time.Duration;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.server.Cancellable;

@Path("/v1/portal")
@Tag(name = "Customer portal")
@PermitAll
@Cancellable(false)
public class PortalSignInResource {
    public record LinkRequest(
            @NotBlank @Email @Size(max = Limits.NAME) String email) implements Input {}

    public record LinkPromise(long expiresInMinutes) {}

    public record LinkSecret(
            @Schema(description = "What follows the # in the link.") @NotBlank @Size(max = Limits.NAME)
            String secret) implements Input {}

    public record PortalSession(String accessToken, String tokenType, long expiresIn, UUID customerId) {}

    private final Database database;
    private final DunningClient dunningService;
    private final PortalLinks links;
    private final SignInThrottle throttle;
    private final Tokens tokens;
    private final Duration lifetime;

    PortalSignInResource(
            Database database,
            DunningClient dunningService,
            PortalLinks links,
            SignInThrottle throttle,
            Tokens tokens,
            GatewaySettings settings) {
        this.database = database;
        this.dunningService = dunningService;
        this.links = links;
        this.throttle = throttle;
        this.tokens = tokens;
        this.lifetime = settings.tokenLifetime();
    }

    @POST
    @Path("/link-requests")
    @ResponseStatus(202)
    @Operation(
            summary = "Have a sign-in link mailed",
            description = "The answer is the same whether or not the address is a customer's.")
    public Uni<LinkPromise> ask(LinkRequest input, @Context HttpServerRequest request) {
        String email = input.email().strip().toLowerCase(Locale.ROOT);
        return throttle.admitLinkRequest(email, request.remoteAddress().host())
                .invoke(() -> mailUnawaited(email))
                .replaceWith(new LinkPromise(PortalLinks.USUAL_LIFETIME.toMinutes()));
    }

    @POST
    @Path("/sessions")
    @Operation(summary = "Sign in with a link, which uses it up")
    public Uni<PortalSession> enter(LinkSecret input) {
        return links.redeem(input.secret())
                .map(customerId -> new PortalSession(
                        tokens.forCustomer(customerId, BusinessClock.now().plus(lifetime)),
                        "Bearer",
                        lifetime.toSeconds(),
                        customerId));
    }

    /** Waiting for it would tell, by the time it takes, whether the address is known. */
    private void mailUnawaited(String email) {
        dunningService
                .findSignInRecipients(new SignInMail.MailAddress(email))
                .chain(found -> Unis.inTurn(found.customerIds(), this::mailTo))
                .subscribe()
                .with(done -> {}, failure -> Log.warnf("A sign-in link was not mailed: %s", failure.getMessage()));
    }

    private Uni<SignInMail.Recipients> mailTo(UUID customerId) {
        return database.transaction(
                        Caller.named("portal"), tx -> links.make(tx, customerId, PortalLinks.USUAL_LIFETIME))
                .chain(link -> dunningService.sendSignInMail(new SignInMail(customerId, link.path())));
    }
}
