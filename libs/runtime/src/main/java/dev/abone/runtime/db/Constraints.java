package dev.abone.runtime.db;

import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.pgclient.PgException;
import java.util.function.Supplier;

public final class Constraints {
    private Constraints() {}

    /** Gives the refusal when the work breaks the database constraint of that name. */
    public static <T> Uni<T> refusing(String constraint, Supplier<Problem> refusal, Uni<T> work) {
        return work.onFailure(failure -> failure instanceof PgException pg && constraint.equals(pg.getConstraint()))
                .transform(failure -> refusal.get());
    }
}
