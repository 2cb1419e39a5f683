package dev.abone.dunning.storage;

import static java.util.stream.Collectors.toMap;

import dev.abone.dunning.model.policy.Policy;
import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Function;

@Singleton
public class PolicyRepository extends AuditedRepository<Policy, PolicyEntity> {
    private static final Table<Policy> TABLE = Table.ofEntity("dunning_policy", Policy.class);

    PolicyRepository(Sessions sessions) {
        super(sessions, TABLE, PolicyEntity::new);
    }

    /** Without a session, as every batch of cases asks. */
    public static Uni<Function<String, Policy>> byCode(Sql sql) {
        return sql.list(TABLE, "true")
                .map(policies -> policies.stream().collect(toMap(Policy::code, policy -> policy)))
                .map(policies -> code -> Optional.ofNullable(policies.get(code))
                        .orElseThrow(() -> Problem.notFound("dunning policy", code)));
    }
}
