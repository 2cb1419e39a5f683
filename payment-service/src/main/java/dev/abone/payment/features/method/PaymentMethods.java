package dev.abone.payment.features.method;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.model.method.PaymentMethodBuilder;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.secret.Vault;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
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

    private final LocalCustomerCopy customers;
    private final Providers providers;
    private final Vault vault;

    PaymentMethods(LocalCustomerCopy customers, Providers providers, Vault vault) {
        this.customers = customers;
        this.providers = providers;
        this.vault = vault;
    }

    Uni<PaymentMethod> add(Tx tx, UUID customerId, NewPaymentMethod input) {
        return tx.get(CustomerCopy.TABLE, customerId)
                .invoke(CustomerData::requirePresent)
                .chain(() -> withToken(tx, input.toMethod(customerId, tx.now()), input))
                .chain(given -> lockAll(tx, customerId).map(others -> {
                    if (others.size() >= MOST_PER_CUSTOMER) {
                        throw Problem.conflict(
                                "too_many_payment_methods",
                                "A customer can have " + MOST_PER_CUSTOMER + " payment methods.");
                    }
                    return store(tx, given, others);
                }));
    }

    /** A card that the customer saved on a provider's page becomes their default, unless it is saved already. */
    public Uni<Void> keep(Tx tx, UUID customerId, ProviderName provider, Outcome.SavedCard card) {
        UUID id = Ids.next();
        PaymentMethod saved = PaymentMethodBuilder.builder()
                .id(id)
                .version(1)
                .customerId(customerId)
                .type(CollectionMethod.CARD)
                .isDefault(true)
                .provider(provider)
                .sealedToken(vault.seal(card.token(), id))
                .cardBrand(card.brand())
                .cardLast4(Optional.ofNullable(card.last4())
                        .filter(digits -> digits.matches("[0-9]{4}"))
                        .orElse(null))
                .cardExpMonth(card.expMonth())
                .cardExpYear(card.expYear())
                .createdAt(tx.now())
                .build();
        return lockAll(tx, customerId)
                .invoke(others -> {
                    if (others.stream()
                            .noneMatch(other -> other.chargeable()
                                    && other.provider() == provider
                                    && vault.open(requireNonNull(other.sealedToken()), other.id())
                                            .equals(card.token()))) {
                        store(tx, saved, others);
                    }
                })
                .replaceWithVoid();
    }

    private static PaymentMethod store(Tx tx, PaymentMethod given, List<PaymentMethod> others) {
        boolean isDefault = given.isDefault()
                || others.stream().noneMatch(other -> other.isDefault() && other.blockedReason() == null);
        if (isDefault) {
            clearDefault(tx, others);
        }
        return store(tx, given.withIsDefault(isDefault));
    }

    static PaymentMethod store(Tx tx, PaymentMethod method) {
        tx.create(TABLE, method, PaymentMethodData.CREATED.name());
        tx.publish(PaymentMethodData.CREATED, method.asEvent());
        return method;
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

    /** The row stays, for the payments that name it; the token goes, at the provider too. The newest other method becomes the default. */
    Uni<PaymentMethod> delete(Tx tx, UUID id) {
        return withSiblings(tx, id, (before, others) -> {
            PaymentMethod gone = before.with()
                    .isDefault(false)
                    .sealedToken(null)
                    .deletedAt(requireNonNullElse(before.deletedAt(), tx.now()))
                    .build();
            Optional<PaymentMethod> heir = others.stream()
                    .filter(other -> before.isDefault())
                    .max(comparing(other -> other.blockedReason() == null));
            return CardDeletions.queueCard(tx, id)
                    .map(queued -> change(tx, before, gone, PaymentMethodData.DELETED))
                    .call(tx::flush)
                    .invoke(() -> heir.ifPresent(
                            next -> change(tx, next, next.withIsDefault(true), PaymentMethodData.UPDATED)));
        });
    }

    /** What a card was blocked for does not hold of the one that replaces it. */
    Uni<PaymentMethod> renew(Tx tx, UUID id, Outcome.SavedCard card) {
        return withSiblings(tx, id, (before, others) -> {
            PaymentMethod after = before.with()
                    .cardBrand(card.brand())
                    .cardLast4(card.last4())
                    .cardExpMonth(card.expMonth())
                    .cardExpYear(card.expYear())
                    .build();
            PaymentMethod stored = change(tx, before, after, PaymentMethodData.UPDATED);
            return Unis.of(after.equals(before) ? stored : unblock(tx, stored));
        });
    }

    /** Dunning tries them at once on their customers' open invoices, as it does a new card. */
    Uni<List<PaymentMethod>> unblock(Tx tx, List<PaymentMethod> cards) {
        return customers
                .hold(tx, cards.stream().map(PaymentMethod::customerId).toList())
                .chain(() ->
                        tx.byIds(TABLE, cards.stream().map(PaymentMethod::id).toList()))
                .map(current ->
                        current.values().stream().map(card -> unblock(tx, card)).toList());
    }

    private static PaymentMethod unblock(Tx tx, PaymentMethod card) {
        if (card.blockedReason() == null || card.deletedAt() != null) {
            return card;
        }
        PaymentMethod usable = change(tx, card, card.withBlockedReason(null), PaymentMethodData.UPDATED);
        tx.publish(PaymentMethodData.UNBLOCKED, usable.asEvent());
        return usable;
    }

    /** Seals the tokens of older keys anew, a batch to a transaction, and gives their number added to {@code done}. */
    public Uni<Integer> reseal(Database database, int done) {
        return database.transaction(tx -> tx.list(
                                TABLE,
                                "not starts_with(sealed_token, $1) order by id limit 500 for no key update",
                                vault.newestMark())
                        .invoke(old -> old.forEach(card -> tx.update(
                                TABLE,
                                card.withSealedToken(vault.reseal(requireNonNull(card.sealedToken()), card.id()))))))
                .chain(old -> old.isEmpty() ? Unis.of(done) : reseal(database, done + old.size()));
    }

    public static PaymentMethod change(
            Tx tx, PaymentMethod before, PaymentMethod after, EventType<PaymentMethodData> event) {
        PaymentMethod stored = tx.change(TABLE, before, after, event.name());
        if (!stored.equals(before)) {
            tx.publish(event, stored.asEvent());
        }
        return stored;
    }

    private Uni<PaymentMethod> withToken(Tx tx, PaymentMethod method, NewPaymentMethod input) {
        String token = input.token();
        if (token == null) {
            return Unis.of(method);
        }
        return providers
                .given(tx, input.provider())
                .invoke(provider -> provider.adapter().checkToken(token))
                .map(provider -> method.with()
                        .provider(provider.name())
                        .sealedToken(vault.seal(token, method.id()))
                        .build());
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
