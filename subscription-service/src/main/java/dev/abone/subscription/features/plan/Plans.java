package dev.abone.subscription.features.plan;

import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.plan.Plan;
import dev.abone.subscription.storage.TimelineLoader;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

@Singleton
public class Plans {
    private final PlanRepository repository;

    Plans(PlanRepository repository) {
        this.repository = repository;
    }

    /** A plan that the customer can be put on. Staff may give them one of another country. */
    public static Uni<Plan> offeredTo(Tx tx, UUID planId, Customer customer) {
        return tx.get(PlanRepository.TABLE, planId).invoke(plan -> {
            if (plan.archived()) {
                throw Problem.conflict("plan_archived", "The plan " + plan.code() + " is archived.");
            }
            if (!tx.caller().isStaff() && !plan.isOfferedIn(customer.country())) {
                throw Problem.invalid("plan_id", "is not offered in the customer's country, " + customer.country());
            }
        });
    }

    Uni<Plan> create(Tx tx, PlanInput input) {
        return checked(tx, repository.create(tx, input.toPlan(Ids.next(), 1, tx.now()), "plan.created"));
    }

    Uni<Plan> change(Tx tx, UUID id, UnaryOperator<Plan> edit) {
        return checked(tx, repository.edit(tx, id, edit));
    }

    /** Refuses a code that is taken, and a dunning policy that is unknown. */
    private static Uni<Plan> checked(Tx tx, Uni<Plan> storing) {
        Supplier<Problem> taken =
                () -> Problem.conflict("code_taken", "Another plan has this code for the same country and currency.");
        return Constraints.refusing("plan_code", taken, storing)
                .call(plan -> TimelineLoader.policies(tx)
                        .map(policies ->
                                Optional.ofNullable(plan.dunningPolicy()).map(policies::named)));
    }
}
