package dev.abone.subscription.features.plan;

import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.plan.Plan;
import dev.abone.subscription.storage.TimelineLoader;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

public final class Plans {
    static final Table<Plan> TABLE = Table.of("plan", Plan.class);

    private Plans() {}

    /** A plan that the customer can be put on. Staff may give them one of another country. */
    public static Uni<Plan> offeredTo(Tx tx, UUID planId, Customer customer) {
        return tx.get(TABLE, planId).invoke(plan -> {
            if (plan.archived()) {
                throw Problem.conflict("plan_archived", "The plan " + plan.code() + " is archived.");
            }
            if (!tx.caller().isStaff() && !plan.isOfferedIn(customer.country())) {
                throw Problem.invalid("plan_id", "is not offered in the customer's country, " + customer.country());
            }
        });
    }

    static Uni<Plan> create(Tx tx, PlanInput input) {
        return stored(tx, tx.create(TABLE, input.toPlan(Ids.next(), 1, tx.now()), "plan.created"));
    }

    static Uni<Plan> change(Tx tx, UUID id, UnaryOperator<Plan> edit) {
        return tx.edit(TABLE, id, edit).chain(plan -> stored(tx, plan));
    }

    private static Uni<Plan> stored(Tx tx, Plan plan) {
        Supplier<Problem> taken =
                () -> Problem.conflict("code_taken", "Another plan has this code for the same country and currency.");
        return Constraints.refusing("plan_code", taken, TimelineLoader.policies(tx))
                .map(policies -> Optional.ofNullable(plan.dunningPolicy()).map(policies::named))
                .replaceWith(plan);
    }
}
