package dev.abone.payment.features.settlement;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.paging.Page;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.time.LocalDate;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/provider-readings")
@Tag(name = "Payouts")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class ProviderReadingResource {
    private static final String READINGS = """
            select p.name as provider, p.reconcile_from, r.read_through, r.read_at, r.failure,
                coalesce(r.under_way and r.failure is null, p.reconcile_from <= $1) as under_way
            from provider p left join provider_reading r on r.id = p.id and r.first_day = p.reconcile_from
            where p.reconcile_from is not null order by p.id""";

    /**
     * @param readThrough the last day of the last whole reading
     * @param failure why the last try failed. It is tried again every half hour
     */
    @Schema(name = "ProviderReading")
    public record ReadingView(
            ProviderName provider,
            LocalDate reconcileFrom,
            @Nullable LocalDate readThrough,
            @Nullable Instant readAt,
            @Nullable String failure,
            boolean underWay) {}

    private final Requests requests;
    private final Database database;

    ProviderReadingResource(Requests requests, Database database) {
        this.requests = requests;
        this.database = database;
    }

    @GET
    @Operation(
            summary = "How far each provider's reports have been read",
            description = "Of the providers that have a reconcile_from.")
    public Uni<Page<ReadingView>> list() {
        return database.transaction(ProviderReadingResource::all);
    }

    @POST
    @Operation(
            summary = "Read the providers' reports now",
            description = "They are read daily anyway. The answer does not wait for it.")
    public Uni<Page<ReadingView>> readNow(NoOptions none) {
        return requests.change(tx -> {
            tx.wake(ReadReportsJob.class);
            return tx.execute(
                            "update provider_reading set under_way = true, failure = null, next_try_at = now() where not under_way or failure is not null")
                    .chain(() -> all(tx));
        });
    }

    private static Uni<Page<ReadingView>> all(Tx tx) {
        return tx.query(ReadingView.class, READINGS, tx.today()).map(Page::whole);
    }
}
