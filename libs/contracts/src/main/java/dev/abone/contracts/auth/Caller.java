package dev.abone.contracts.auth;

import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Deletable;
import dev.abone.values.problem.Problem;
import java.util.Collection;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * Who is acting.
 *
 * @param customerId set when the caller may reach only that customer's records
 */
public record Caller(
        String name,
        String role,
        @Nullable UUID customerId,
        @Nullable String requestId) {
    /** Jobs and event handlers. */
    public static final Caller SYSTEM = new Caller("system", "system", null, null);

    public static Caller of(
            String name, Collection<String> roles, @Nullable Object customerClaim, @Nullable String requestId) {
        String role =
                Roles.actingRole(roles).orElseThrow(() -> Problem.forbidden("The token has none of Abone's roles."));
        if (!role.equals(Roles.CUSTOMER)) {
            return new Caller(name, role, null, requestId);
        }
        try {
            return new Caller(name, role, UUID.fromString(String.valueOf(customerClaim)), requestId);
        } catch (IllegalArgumentException e) {
            throw Problem.forbidden("A customer's token needs a customer_id claim that is a UUID.");
        }
    }

    /** The system, acting on an outside party's word. */
    public static Caller named(String name) {
        return new Caller(name, SYSTEM.role(), null, null);
    }

    public boolean isAdmin() {
        return role.equals(Roles.ADMIN);
    }

    /** Whether the caller is one of the business's people, and so may read its internal notes. */
    public boolean isStaff() {
        return !role.equals(Roles.CUSTOMER) && !role.equals(Roles.APP);
    }

    public boolean mayReach(UUID ownerId) {
        return customerId == null || customerId.equals(ownerId);
    }

    /** Another customer's record, or a deleted one, is answered as if it did not exist. */
    public <T extends CustomerOwned> T own(Optional<T> record, String what, UUID id) {
        return record.filter(
                        found -> mayReach(found.customerId()) && !(found instanceof Deletable row && row.isDeleted()))
                .orElseThrow(() -> Problem.notFound(what, id));
    }

    /** The customer that a request is about. A customer's token implies it. */
    public UUID customerMeant(@Nullable UUID given) {
        UUID id = given != null ? given : customerId;
        if (id == null) {
            throw Problem.invalid("customer_id", "is required");
        }
        return id;
    }

    public void requireStaffFor(String field, @Nullable Object value) {
        if (value != null && !Boolean.FALSE.equals(value) && !isStaff()) {
            throw Problem.forbidden("Only staff may set " + field + ".");
        }
    }
}
