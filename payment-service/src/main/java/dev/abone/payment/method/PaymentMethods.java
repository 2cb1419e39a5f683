package dev.abone.payment.method;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.event.EventType;
import dev.abone.common.event.PaymentMethodData;
import dev.abone.common.input.Patch;
import dev.abone.common.problem.Problem;
import dev.abone.payment.customer.Customers;
import dev.abone.payment.provider.CardProvider;
import dev.abone.payment.provider.Providers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;

/** A customer who has any payment method has exactly one default. */
@Singleton
public class PaymentMethods {
    public static final Table<PaymentMethod> TABLE = Table.of("payment_method", PaymentMethod.class, "sealed_token");
    private static final int MOST_PER_CUSTOMER = 1_000;

    private final Customers customers;
    private final Providers providers;
    private final Vault vault;

    PaymentMethods(Customers customers, Providers providers, Vault vault) {
        this.customers = customers;
        this.providers = providers;
        this.vault = vault;
    }

    Uni<PaymentMethod> add(Tx tx, UUID customerId, NewPaymentMethod input) {
        PaymentMethod given = withToken(input.toMethod(customerId, tx.now()), input);
        return lockAll(tx, customerId).map(others -> {
            if (others.size() >= MOST_PER_CUSTOMER) {
                throw Problem.conflict(
                        "too_many_payment_methods", "A customer can have " + MOST_PER_CUSTOMER + " payment methods.");
            }
            boolean isDefault = given.isDefault()
                    || others.stream().noneMatch(other -> other.isDefault() && other.blockedReason() == null);
            if (isDefault) {
                clearDefault(tx, others);
            }
            PaymentMethod method = tx.create(TABLE, given.withIsDefault(isDefault), PaymentMethodData.CREATED.name());
            tx.publish(PaymentMethodData.CREATED, method.asEvent());
            return method;
        });
    }

    Uni<PaymentMethod> update(Tx tx, UUID id, Patch patch) {
        return withSiblings(tx, id, (before, others) -> {
            PaymentMethod after = patch.applyTo(before, PaymentMethodEdit.class).applyTo(before);
            if (after.isDefault()) {
                clearDefault(tx, others);
            }
            return tx.flush().map(flushed -> change(tx, before, after, PaymentMethodData.UPDATED));
        });
    }

    /** The row stays, for the payments that name it; the token does not. The newest other method becomes the default. */
    Uni<PaymentMethod> delete(Tx tx, UUID id) {
        return withSiblings(tx, id, (before, others) -> {
            PaymentMethod gone = before.with()
                    .isDefault(false)
                    .sealedToken(null)
                    .deletedAt(requireNonNullElse(before.deletedAt(), tx.now()))
                    .build();
            PaymentMethod deleted = change(tx, before, gone, PaymentMethodData.DELETED);
            Optional<PaymentMethod> heir = others.stream()
                    .filter(other -> before.isDefault())
                    .max(comparing(other -> other.blockedReason() == null));
            return tx.flush()
                    .invoke(() -> heir.ifPresent(
                            next -> change(tx, next, next.withIsDefault(true), PaymentMethodData.UPDATED)))
                    .replaceWith(deleted);
        });
    }

    public static PaymentMethod change(
            Tx tx, PaymentMethod before, PaymentMethod after, EventType<PaymentMethodData> event) {
        PaymentMethod stored = tx.change(TABLE, before, after, event.name());
        if (!stored.equals(before)) {
            tx.publish(event, stored.asEvent());
        }
        return stored;
    }

    private PaymentMethod withToken(PaymentMethod method, NewPaymentMethod input) {
        if (input.token() == null) {
            return method;
        }
        CardProvider provider = providers.given(input.provider());
        provider.checkToken(input.token());
        return method.with()
                .provider(provider.name())
                .sealedToken(vault.seal(input.token(), method.id()))
                .build();
    }

    private Uni<PaymentMethod> withSiblings(
            Tx tx, UUID id, BiFunction<PaymentMethod, List<PaymentMethod>, Uni<PaymentMethod>> change) {
        return tx.getOwn(tx.caller(), TABLE, id)
                .chain(known -> lockAll(tx, known.customerId()))
                .chain(all -> tx.get(TABLE, id)
                        .chain(method -> change.apply(
                                method,
                                all.stream()
                                        .filter(other -> !other.id().equals(id))
                                        .toList())));
    }

    /** The customer's methods, newest first. */
    private Uni<List<PaymentMethod>> lockAll(Tx tx, UUID customerId) {
        return customers
                .lock(tx, List.of(customerId))
                .chain(() -> tx.list(TABLE, "customer_id = $1 and deleted_at is null order by id desc", customerId));
    }

    private static void clearDefault(Tx tx, List<PaymentMethod> methods) {
        methods.forEach(method -> change(tx, method, method.withIsDefault(false), PaymentMethodData.UPDATED));
    }
}
