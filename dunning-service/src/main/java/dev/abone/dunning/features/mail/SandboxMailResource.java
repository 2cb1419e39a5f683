package dev.abone.dunning.features.mail;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/sandbox/mail")
@Tag(name = "Sandbox")
public class SandboxMailResource {
    private final Database database;

    SandboxMailResource(Database database) {
        this.database = database;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT})
    @Operation(summary = "The mail that the sandbox has sent")
    public Uni<Page<MessageView>> list(@QueryParam("to") @Nullable String to, @BeanParam PageRequest request) {
        return database.page(
                        MailQueue.TABLE,
                        new Filter().equal("status", Message.Status.SENT).equal("recipient", to),
                        request)
                .map(page -> page.map(MessageView::of));
    }
}
