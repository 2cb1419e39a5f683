package dev.abone.subscription.storage;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.selfservice.ChangeRequest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

@Singleton
public class ChangeRequestRepository extends AuditedRepository<ChangeRequest, ChangeRequestEntity> {
    public static final Table<ChangeRequest> TABLE = Table.ofEntity("change_request", ChangeRequest.class);

    ChangeRequestRepository(Sessions sessions) {
        super(sessions, TABLE, ChangeRequestEntity::new);
    }

    /** Another customer's request is not found. */
    public Uni<ChangeRequest> lockOwn(Tx tx, UUID id) {
        return lock(tx, id).map(found -> tx.caller().own(Optional.of(found), TABLE.noun(), id));
    }

    /** With no audit row, which would keep what is being erased. */
    public Uni<Void> eraseThoseOf(Tx tx, UUID customerId) {
        return on(tx, () -> delete("customerId", customerId)).replaceWithVoid();
    }
}
