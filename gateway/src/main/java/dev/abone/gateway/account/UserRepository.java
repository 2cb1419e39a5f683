package dev.abone.gateway.account;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;

@Singleton
public class UserRepository extends AuditedRepository<User, UserEntity> {
    public static final Table<User> TABLE = Table.ofEntity("user_account", User.class, "password_hash");

    UserRepository(Sessions sessions) {
        super(sessions, TABLE, UserEntity::new);
    }

    public Uni<Optional<User>> activeWith(Sql sql, String email) {
        return records(sql, () -> find("email = ?1 and active = true", email))
                .map(found -> found.stream().findFirst());
    }

    public Uni<Boolean> hasAny(Sql sql) {
        return on(sql, this::count).map(users -> users > 0);
    }

    public Uni<Boolean> hasActiveAdmin(Sql sql) {
        return on(sql, () -> count("role = ?1 and active = true", Role.ADMIN)).map(admins -> admins > 0);
    }

    /** With no audit row, which would keep what is being erased. */
    public Uni<Void> eraseThoseOf(Tx tx, UUID customerId) {
        return on(tx, () -> delete("customerId", customerId)).replaceWithVoid();
    }
}
