package dev.abone.payment.features.bankaccount;

import dev.abone.contracts.event.BankAccountData;
import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.runtime.db.Table;
import jakarta.inject.Singleton;

@Singleton
class BankAccountRepository extends AuditedRepository<BankAccountData, BankAccountEntity> {
    static final Table<BankAccountData> TABLE = Table.ofEntity("bank_account", BankAccountData.class);

    BankAccountRepository(Sessions sessions) {
        super(sessions, TABLE, BankAccountEntity::new);
    }
}
