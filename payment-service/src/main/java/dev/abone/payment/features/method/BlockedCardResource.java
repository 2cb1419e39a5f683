package dev.abone.payment.features.method;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.values.input.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/blocked-cards")
@Tag(name = "Payment methods")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class BlockedCardResource {
    private static final String BLOCKED = "blocked_reason is not null and deleted_at is null";
    private static final int BATCH = 500;

    /** The cards that one provider's decline code has blocked. */
    public record BlockedCards(ProviderName provider, String blockedReason, long cards) {}

    public record Unblocking(
            @NotBlank @Size(max = Limits.NAME) String blockedReason,

            @Schema(description = "All providers, by default.") @Nullable
            ProviderName provider)
            implements Input {}

    public record Unblocked(long cards) {}

    private final Requests requests;
    private final Database database;
    private final PaymentMethods methods;

    BlockedCardResource(Requests requests, Database database, PaymentMethods methods) {
        this.requests = requests;
        this.database = database;
        this.methods = methods;
    }

    @GET
    @Operation(summary = "Count the blocked cards by their cause")
    public Uni<Page<BlockedCards>> causes() {
        return database.query(
                        BlockedCards.class,
                        "select provider, blocked_reason, count(*) as cards from payment_method where " + BLOCKED
                                + " group by 1, 2 order by 3 desc, 1, 2")
                .map(Page::whole);
    }

    @POST
    @Path("/unblock")
    @Operation(summary = "Unblock all cards of one cause")
    public Uni<Unblocked> unblockAll(Unblocking cause) {
        Caller caller = requests.caller();
        return requests.changeThen(
                tx -> Unis.of(new Unblocked(0)), none -> unblockAll(caller, cause, new UUID(0, 0), 0));
    }

    /** In the order of their ids, so a card that is declined and blocked again meanwhile stays so. */
    private Uni<Unblocked> unblockAll(Caller caller, Unblocking cause, UUID after, long done) {
        return database.transaction(
                        caller,
                        tx -> tx.list(
                                        PaymentMethods.TABLE,
                                        BLOCKED
                                                + " and blocked_reason = $1 and provider = coalesce($2, provider) and id > $3 order by id limit "
                                                + BATCH,
                                        cause.blockedReason(),
                                        cause.provider(),
                                        after)
                                .call(cards -> methods.unblock(tx, cards)))
                .chain(cards -> cards.isEmpty()
                        ? Unis.of(new Unblocked(done))
                        : unblockAll(caller, cause, cards.get(cards.size() - 1).id(), done + cards.size()));
    }
}
