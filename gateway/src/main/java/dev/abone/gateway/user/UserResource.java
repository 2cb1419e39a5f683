package dev.abone.gateway.user;

import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.gateway.account.UserRepository;
import dev.abone.gateway.identity.Credentials;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.server.Cancellable;

@Path("/v1/users")
@Tag(name = "Users")
@RolesAllowed(ADMIN)
@Cancellable(false)
public class UserResource {
    private final Requests requests;
    private final Database database;
    private final Users users;
    private final Credentials credentials;
    private final UserRepository repository;

    UserResource(
            Requests requests, Database database, Users users, Credentials credentials, UserRepository repository) {
        this.requests = requests;
        this.database = database;
        this.users = users;
        this.credentials = credentials;
        this.repository = repository;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Create a user")
    public Uni<UserView> create(UserInput input) {
        return requests.create(tx -> users.create(tx, input).map(UserView::of));
    }

    @GET
    @Operation(summary = "List users")
    public Uni<Page<UserView>> list(@BeanParam PageRequest request) {
        return repository.page(database, request).map(page -> page.map(UserView::of));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a user")
    public Uni<UserView> read(UUID id) {
        return repository.get(database, id).map(UserView::of);
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Change a user", description = "Any change but the name's ends the user's tokens.")
    public Uni<UserView> update(UUID id, @Schema(implementation = UserInput.class) Patch patch) {
        return requests.change(tx -> users.update(tx, id, patch).map(UserView::of))
                .invoke(credentials::forgetAll);
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Deactivate a user")
    public Uni<Void> deactivate(UUID id) {
        return requests.change(tx -> users.change(tx, id, user -> Unis.of(user.withActive(false))))
                .invoke(credentials::forgetAll)
                .replaceWithVoid();
    }
}
