package dev.abone.subscription.features.pricerise;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.db.Table;
import jakarta.inject.Singleton;

@Singleton
public class BulkPriceChangeRepository extends AuditedRepository<BulkPriceChange, BulkPriceChangeEntity> {
    static final Table<BulkPriceChange> TABLE = Table.ofEntity("price_change", BulkPriceChange.class, "done_through");

    BulkPriceChangeRepository(Sessions sessions) {
        super(sessions, TABLE, BulkPriceChangeEntity::new);
    }
}
