package dev.abone.subscription.features.plan;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.db.Table;
import dev.abone.subscription.model.plan.Plan;
import jakarta.inject.Singleton;

@Singleton
public class PlanRepository extends AuditedRepository<Plan, PlanEntity> {
    static final Table<Plan> TABLE = Table.ofEntity("plan", Plan.class);

    PlanRepository(Sessions sessions) {
        super(sessions, TABLE, PlanEntity::new);
    }
}
