package dev.abone.dunning.policy;

import static java.util.stream.Collectors.toMap;

import dev.abone.common.db.Sql;
import dev.abone.common.db.Table;
import dev.abone.common.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;

@Singleton
public class Policies {
    static final Table<Policy> TABLE = Table.of("dunning_policy", Policy.class);

    public static Uni<Function<String, Policy>> byCode(Sql sql) {
        return sql.list(TABLE, "true")
                .map(policies -> policies.stream().collect(toMap(Policy::code, policy -> policy)))
                .map(policies -> code -> Optional.ofNullable(policies.get(code))
                        .orElseThrow(() -> Problem.notFound("dunning policy", code)));
    }
}
