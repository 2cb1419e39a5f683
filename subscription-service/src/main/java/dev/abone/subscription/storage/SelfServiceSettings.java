package dev.abone.subscription.storage;

import dev.abone.entities.Sessions;
import dev.abone.entities.SettingsRepository;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.selfservice.SelfServiceAction;
import dev.abone.subscription.model.selfservice.SelfServiceRules;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Which actions a customer may take without asking. */
@Singleton
public class SelfServiceSettings extends SettingsRepository<SelfServiceRules, SelfServiceEntity> {
    public static final Table<SelfServiceRules> TABLE = Table.ofEntity("self_service", SelfServiceRules.class);

    SelfServiceSettings(Sessions sessions) {
        super(sessions, TABLE, SelfServiceEntity::new);
    }

    /** Refuses a customer an action that they must ask for. */
    public static Uni<Void> allow(Tx tx, SelfServiceAction action) {
        if (tx.caller().isStaff()) {
            return Unis.done();
        }
        return tx.only(TABLE)
                .invoke(rules -> {
                    if (rules.of(action) == SelfServiceRules.Way.REQUEST) {
                        throw Problem.forbidden("A customer must ask for this, with POST /v1/change-requests.")
                                .coded("approval_required");
                    }
                })
                .replaceWithVoid();
    }
}
