package dev.abone.gateway.routing;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static dev.abone.contracts.auth.Roles.FIELD_WORKER;

import java.util.Set;

/** The groups of roles that routes are open to. */
final class Audience {
    static final Set<String> PUBLIC = Set.of();
    static final Set<String> ADMINS = Set.of(ADMIN);
    static final Set<String> OFFICE = Set.of(ADMIN, ACCOUNTANT);
    static final Set<String> OFFICE_APP = Set.of(ADMIN, ACCOUNTANT, APP);
    static final Set<String> OFFICE_OWNER = Set.of(ADMIN, ACCOUNTANT, CUSTOMER);
    static final Set<String> STAFF_OWNER = Set.of(ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER);
    static final Set<String> ADMIN_OWNER = Set.of(ADMIN, CUSTOMER);
    static final Set<String> ALL_BUT_FIELD = Set.of(ADMIN, ACCOUNTANT, CUSTOMER, APP);
    static final Set<String> ALL_ROLES = Set.of(ADMIN, ACCOUNTANT, FIELD_WORKER, CUSTOMER, APP);

    private Audience() {}
}
