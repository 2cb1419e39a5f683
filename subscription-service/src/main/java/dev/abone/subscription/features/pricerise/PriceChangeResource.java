package dev.abone.subscription.features.pricerise;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.storage.SubscriptionScan;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/price-changes")
@Tag(name = "Bulk price changes")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class PriceChangeResource {
    private final Requests requests;
    private final Database database;
    private final BulkPriceJob job;
    private final BulkPriceChangeRepository changes;

    PriceChangeResource(Requests requests, Database database, BulkPriceJob job, BulkPriceChangeRepository changes) {
        this.requests = requests;
        this.database = database;
        this.job = job;
        this.changes = changes;
    }

    @POST
    @Path("/preview")
    @Operation(summary = "The old and new MRR of a price change, with nothing changed")
    public Uni<PriceChangePreview> preview(BulkPriceInput input) {
        return requests.change(tx -> tally(tx, input.toChange(tx.caller(), tx.today(), tx.now())));
    }

    /** The tally runs first, as it refuses a rise that would take any price out of range. */
    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Change the prices of many subscriptions by a percentage",
            description = "Beyond 500 it goes on in the background until completed is true.")
    public Uni<BulkPriceChange> create(BulkPriceInput input) {
        return requests.create(tx -> Unis.of(input.toChange(tx.caller(), tx.today(), tx.now()))
                .call(change -> tally(tx, change))
                .chain(change -> changes.create(tx, change, "price_change.created"))
                .chain(change -> job.nextBatch(tx, change)));
    }

    @GET
    @Operation(summary = "List bulk price changes")
    public Uni<Page<BulkPriceChange>> list(@BeanParam PageRequest page) {
        return changes.page(database, page);
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a bulk price change's progress")
    public Uni<BulkPriceChange> read(UUID id) {
        return changes.get(database, id);
    }

    private static Uni<PriceChangePreview> tally(Tx tx, BulkPriceChange change) {
        PriceChangePreview.Tally tally = new PriceChangePreview.Tally();
        return SubscriptionScan.all(
                        tx,
                        BulkPriceJob.filterOf(change),
                        batch -> Unis.done().invoke(() -> batch.forEach(found -> tally.add(found, change.rise()))))
                .map(done -> tally.preview());
    }
}
