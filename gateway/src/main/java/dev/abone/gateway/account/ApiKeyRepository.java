package dev.abone.gateway.account;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.db.Table;
import jakarta.inject.Singleton;

@Singleton
public class ApiKeyRepository extends AuditedRepository<ApiKey, ApiKeyEntity> {
    public static final Table<ApiKey> TABLE = Table.ofEntity("api_key", ApiKey.class, "key_hash");

    ApiKeyRepository(Sessions sessions) {
        super(sessions, TABLE, ApiKeyEntity::new);
    }
}
