package dev.abone.gateway.user;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static dev.abone.contracts.auth.Roles.FIELD_WORKER;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.gateway.GatewaySettings;
import dev.abone.gateway.account.Role;
import dev.abone.gateway.account.User;
import dev.abone.gateway.account.UserRepository;
import dev.abone.gateway.identity.Credentials;
import dev.abone.gateway.identity.Tokens;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import java.time.Duration;
import java.util.Locale;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.Cancellable;
import org.jspecify.annotations.Nullable;

@Path("/v1/auth")
@Tag(name = "Signing in")
@Cancellable(false)
public class SessionResource {
    public record SignIn(
            @NotBlank @Size(max = Limits.NAME) String email,
            @NotEmpty @Size(max = Limits.NAME) String password) implements Input {}

    public record PasswordChange(
            @NotEmpty @Size(max = Limits.NAME) String currentPassword,

            @NotNull @Size(min = Passwords.SHORTEST, max = Limits.NAME)
            String newPassword)
            implements Input {}

    public record Session(String accessToken, String tokenType, long expiresIn, UserView user) {}

    public record Identity(
            String name,
            Role role,
            @Nullable UUID customerId,

            @Schema(description = "The zone whose dates billing works in.")
            String timeZone,

            boolean sandbox) {}

    private final Requests requests;
    private final Database database;
    private final Users users;
    private final Passwords passwords;
    private final SignInThrottle throttle;
    private final Tokens tokens;
    private final Credentials credentials;
    private final Duration lifetime;
    private final Settings installation;
    private final UserRepository repository;

    SessionResource(
            Requests requests,
            Database database,
            Users users,
            Passwords passwords,
            SignInThrottle throttle,
            Tokens tokens,
            Credentials credentials,
            GatewaySettings settings,
            Settings installation,
            UserRepository repository) {
        this.requests = requests;
        this.database = database;
        this.users = users;
        this.passwords = passwords;
        this.throttle = throttle;
        this.tokens = tokens;
        this.credentials = credentials;
        this.lifetime = settings.tokenLifetime();
        this.installation = installation;
        this.repository = repository;
    }

    @POST
    @Path("/login")
    @PermitAll
    @Operation(summary = "Sign in with e-mail and password")
    public Uni<Session> signIn(SignIn input, @Context HttpServerRequest request) {
        return verified(input.email(), input.password(), request).map(this::session);
    }

    @POST
    @Path("/password")
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER})
    @Operation(
            summary = "Change your own password",
            description = "Your earlier tokens end, and the answer holds a new one.")
    public Uni<Session> changePassword(PasswordChange input, @Context HttpServerRequest request) {
        Caller caller = requests.caller();
        return verified(caller.name(), input.currentPassword(), request)
                .chain(user -> passwords
                        .hash(input.newPassword())
                        .chain(hash -> database.transaction(
                                caller,
                                tx -> users.change(tx, user.id(), current -> Unis.of(current.withPasswordHash(hash))))))
                .invoke(credentials::forgetAll)
                .map(this::session);
    }

    @GET
    @Path("/me")
    @RolesAllowed({ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER, APP})
    @Operation(summary = "Who the token says you are")
    public Identity me() {
        Caller caller = requests.caller();
        return new Identity(
                caller.name(),
                Role.valueOf(caller.role().toUpperCase(Locale.ROOT)),
                caller.customerId(),
                installation.timeZone().getId(),
                installation.sandbox().enabled());
    }

    private Uni<User> verified(String typedEmail, String password, HttpServerRequest request) {
        String email = User.normalised(typedEmail);
        String address = request.remoteAddress().host();
        return throttle.admit(email, address)
                .chain(() -> repository.activeWith(database, email))
                .chain(user -> passwords.matches(password, user).map(right -> user.filter(found -> right)))
                .map(user -> user.orElseThrow(() ->
                        Problem.unauthorized("wrong_credentials", "The e-mail address or the password is wrong.")))
                .call(() -> throttle.succeeded(email, address));
    }

    private Session session(User user) {
        return new Session(
                tokens.forUser(user, BusinessClock.now().plus(lifetime)),
                "Bearer",
                lifetime.toSeconds(),
                UserView.of(user));
    }
}
