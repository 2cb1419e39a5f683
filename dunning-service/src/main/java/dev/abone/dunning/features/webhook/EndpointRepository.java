package dev.abone.dunning.features.webhook;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.secret.Vault;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import jakarta.persistence.LockModeType;

@Singleton
class EndpointRepository extends AuditedRepository<Endpoint, EndpointEntity> {
    static final Table<Endpoint> TABLE = Table.ofEntity("webhook_endpoint", Endpoint.class, "sealed_secrets");

    EndpointRepository(Sessions sessions) {
        super(sessions, TABLE, EndpointEntity::new);
    }

    Uni<Long> howMany(Sql sql) {
        return on(sql, this::count);
    }

    /** Moves secrets to the newest encryption key. That changes no endpoint, so there is no audit row and no new version. */
    Uni<Void> reseal(Tx tx, Vault vault) {
        return on(
                        tx,
                        () -> find("locate(?1, sealedSecrets) <> 1", vault.newestMark())
                                .withLock(LockModeType.PESSIMISTIC_WRITE)
                                .list()
                                .invoke(old -> old.forEach(entity -> entity.set(resealed(entity.toRecord(), vault)))))
                .replaceWithVoid();
    }

    private static Endpoint resealed(Endpoint endpoint, Vault vault) {
        return endpoint.withSealedSecrets(vault.reseal(endpoint.sealedSecrets(), endpoint.id()));
    }
}
