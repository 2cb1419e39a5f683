package dev.abone.invoice.features.parasut;

import dev.abone.entities.Sessions;
import dev.abone.entities.SettingsRepository;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

@Singleton
class ParasutAccountRepository extends SettingsRepository<ParasutAccount, ParasutAccountEntity> {

    static final Table<ParasutAccount> TABLE =
            Table.ofEntity("parasut_account", ParasutAccount.class, "sealed_secrets");

    ParasutAccountRepository(Sessions sessions) {
        super(sessions, TABLE, ParasutAccountEntity::new);
    }

    /** A new token or encryption key changes no setting, so there is no audit row and no new version. */
    Uni<Void> keepSecrets(Tx tx, String sealed) {
        return on(tx, () -> lockedRow().invoke(row -> row.set(row.toRecord().withSealedSecrets(sealed))))
                .replaceWithVoid();
    }
}
