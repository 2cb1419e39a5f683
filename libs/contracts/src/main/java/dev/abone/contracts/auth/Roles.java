package dev.abone.contracts.auth;

import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** The values of a token's {@code groups} claim. */
public final class Roles {
    public static final String ADMIN = "admin";
    public static final String ACCOUNTANT = "accountant";
    public static final String FIELD_WORKER = "field_worker";
    public static final String CUSTOMER = "customer";
    public static final String APP = "app";

    public static final String CUSTOMER_CLAIM = "customer_id";

    /**
     * A caller acts in the first of these that it holds. Customer stands before the lesser staff roles, or a token with
     * both would carry a customer's actions over to everyone's records.
     */
    public static final List<String> BY_PRECEDENCE = List.of(ADMIN, ACCOUNTANT, CUSTOMER, APP, FIELD_WORKER);

    private Roles() {}

    public static Optional<String> actingRole(Collection<String> held) {
        return BY_PRECEDENCE.stream().filter(held::contains).findFirst();
    }
}
