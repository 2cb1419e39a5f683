package dev.abone.dunning.features.mail;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.event.CustomerData;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/mail")
@Tag(name = "Mail")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class MailResource {
    public record MailState(boolean serverSet, @Nullable String warning, long queued) {}

    private final Requests requests;
    private final Database database;
    private final MailSetup setup;

    MailResource(Requests requests, Database database, MailSetup setup) {
        this.requests = requests;
        this.database = database;
        this.setup = setup;
    }

    @GET
    @Operation(summary = "The log of messages")
    public Uni<Page<MessageView>> list(
            @QueryParam("customer_id") @Nullable UUID customerId,
            @QueryParam("invoice_id") @Nullable UUID invoiceId,
            @QueryParam("status") Message.@Nullable Status status,
            @BeanParam PageRequest request) {
        return database.page(
                        MailQueue.TABLE,
                        new Filter()
                                .equal("customer_id", customerId)
                                .equal("invoice_id", invoiceId)
                                .equal("status", status),
                        request)
                .map(page -> page.map(MessageView::of));
    }

    @GET
    @Path("/status")
    @Operation(summary = "Whether a server is set, and how much waits")
    public Uni<MailState> status() {
        return database.number("select count(*) from mail where status = 'queued'")
                .map(queued ->
                        new MailState(setup.hasServer(), setup.hasServer() ? null : MailSetup.NO_SERVER, queued));
    }

    @POST
    @Path("/{id}/give-up")
    @Operation(summary = "Stop trying a queued message", description = "It has then failed, and can be queued again.")
    public Uni<MessageView> giveUp(UUID id, NoOptions none) {
        return requests.change(tx -> tx.lock(MailQueue.TABLE, id)
                .map(Message::givenUp)
                .invoke(failed -> tx.update(MailQueue.TABLE, failed))
                .map(MessageView::of));
    }

    @POST
    @Path("/{id}/resend")
    @Operation(
            summary = "Queue a message that failed or was skipped again",
            description = "It goes to the customer's present address.")
    public Uni<MessageView> resend(UUID id, NoOptions none) {
        return requests.change(tx -> tx.lock(MailQueue.TABLE, id)
                .chain(message -> tx.first(CustomerCopy.TABLE, "id = $1", message.customerId())
                        .map(customer -> {
                            Message again = message.queuedAgain(
                                    customer.map(CustomerData::email).orElse(message.recipient()), tx.now());
                            tx.update(MailQueue.TABLE, again);
                            tx.wake(MailJob.class);
                            return MessageView.of(again);
                        })));
    }
}
