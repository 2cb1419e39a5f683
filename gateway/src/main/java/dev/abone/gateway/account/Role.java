package dev.abone.gateway.account;

import dev.abone.values.code.Coded;

public enum Role implements Coded {
    ADMIN,
    ACCOUNTANT,
    FIELD_WORKER,
    CUSTOMER,
    APP
}
