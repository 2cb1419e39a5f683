package dev.abone.gateway.user;

import dev.abone.common.value.Coded;

public enum Role implements Coded {
    ADMIN,
    ACCOUNTANT,
    FIELD_WORKER,
    CUSTOMER,
    APP
}
