package dev.abone.subscription.features.history;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.subscription.storage.History;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/subscriptions")
@Tag(name = "Subscriptions")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class HistoryResource {
    /** {@code effective_to} is the day on which the next terms began; it is null for the one row that is open. */
    @Schema(name = "Terms")
    public record TermsView(
            UUID id,
            LocalDate effectiveFrom,
            @Nullable LocalDate effectiveTo,
            @Nullable PlanTerms plan,
            Currency currency,
            List<Item> items,
            Cycle cycle,
            @Nullable BigDecimal vatRate,
            String reason,
            String actor,
            Instant createdAt) {}

    private static final String TERMS = """
            select * from (select *, lead(effective_from) over (order by seq) as effective_to from terms where subscription_id = $1) t
            where $2::uuid is null or seq < (select seq from terms where id = $2) order by seq desc limit $3""";

    private final Database database;

    HistoryResource(Database database) {
        this.database = database;
    }

    @GET
    @Path("/{id}/terms")
    @Operation(summary = "The history of a subscription's terms")
    public Uni<Page<TermsView>> terms(UUID id, @BeanParam PageRequest page) {
        int limit = page.limit();
        UUID cursor = page.cursorId();
        return database.get(Timelines.SUBSCRIPTIONS, id)
                .chain(() -> database.query(TermsView.class, TERMS, id, cursor, limit + 1))
                .map(rows -> Page.cut(rows, limit, row -> row.id().toString()));
    }

    @GET
    @Path("/{id}/extensions")
    @Operation(summary = "List a subscription's extensions")
    public Uni<Page<History.ExtensionRecord>> extensions(UUID id, @BeanParam PageRequest page) {
        return database.get(Timelines.SUBSCRIPTIONS, id)
                .chain(() -> database.page(History.EXTENSIONS, new Filter().equal("subscription_id", id), page));
    }
}
