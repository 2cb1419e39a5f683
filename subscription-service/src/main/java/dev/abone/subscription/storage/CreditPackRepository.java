package dev.abone.subscription.storage;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.db.Table;
import dev.abone.subscription.model.usagecredit.CreditPack;
import jakarta.inject.Singleton;

@Singleton
public class CreditPackRepository extends AuditedRepository<CreditPack, CreditPackEntity> {
    public static final Table<CreditPack> TABLE = Table.ofEntity("credit_pack", CreditPack.class);

    CreditPackRepository(Sessions sessions) {
        super(sessions, TABLE, CreditPackEntity::new);
    }
}
