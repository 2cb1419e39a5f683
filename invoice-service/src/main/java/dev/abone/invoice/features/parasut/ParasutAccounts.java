package dev.abone.invoice.features.parasut;

import dev.abone.runtime.db.Table;

final class ParasutAccounts {
    static final Table<ParasutAccount> TABLE =
            Table.ofEntity("parasut_account", ParasutAccount.class, "sealed_secrets");

    private ParasutAccounts() {}
}
