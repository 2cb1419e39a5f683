package dev.abone.runtime.audit;

import dev.abone.runtime.db.AuditEntry;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** This service's part of the audit log. The gateway merges the parts. */
@Internal
@PermitAll
@Path("/internal/audit")
public class AuditResource {
    private final Database database;

    AuditResource(Database database) {
        this.database = database;
    }

    @GET
    public Uni<Page<AuditEntry>> list(
            @QueryParam("record_id") @Nullable UUID recordId,
            @QueryParam("actor") @Nullable String actor,
            @QueryParam("action") @Nullable String action,
            @BeanParam PageRequest page) {
        Filter filter =
                new Filter().equal("record_id", recordId).equal("actor", actor).equal("action", action);
        return database.page(AuditEntry.TABLE, filter, page);
    }
}
