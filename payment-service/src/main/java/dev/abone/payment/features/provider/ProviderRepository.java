package dev.abone.payment.features.provider;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
public class ProviderRepository extends AuditedRepository<ProviderAccount, ProviderEntity> {
    private static final Table<ProviderAccount> TABLE =
            Table.ofEntity("provider", ProviderAccount.class, "sealed_credentials");

    ProviderRepository(Sessions sessions) {
        super(sessions, TABLE, ProviderEntity::new);
    }

    /** Without a session, as every batch of charges asks. */
    static Uni<List<ProviderAccount>> all(Sql sql, boolean withTheSandbox) {
        return sql.list(TABLE, "name <> 'sandbox' or $1 order by id", withTheSandbox);
    }

    /** Those whose credentials are sealed with an older key than the one that leaves this mark. */
    public Uni<List<ProviderAccount>> sealedBefore(Tx tx, String newestMark) {
        return records(tx, () -> find("locate(?1, sealedCredentials) <> 1", newestMark));
    }
}
