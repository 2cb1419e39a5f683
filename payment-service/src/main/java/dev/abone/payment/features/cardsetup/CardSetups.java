package dev.abone.payment.features.cardsetup;

import dev.abone.contracts.event.CustomerData;
import dev.abone.payment.config.CheckoutSettings;
import dev.abone.payment.features.method.PaymentMethods;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.model.checkout.CardSetup;
import dev.abone.payment.model.provider.CardSetupCall;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.LeasedQueue;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Opens a provider's page for a card, and takes the card from the provider, server to server. */
@Singleton
public class CardSetups {
    public static final Table<CardSetup> TABLE =
            Table.of("card_setup", CardSetup.class, "check_at", "url", "provider_page_id");

    private static final String STILL_OPEN =
            "customer_id = $1 and provider = $2 and return_url is not distinct from $3 and status = 'open' and expires_at > $4";
    private static final LeasedQueue<CardSetup> QUEUE = new LeasedQueue<>(TABLE, "check_at", "check_at");

    private final Database database;
    private final LocalCustomerCopy customers;
    private final PaymentMethods methods;
    private final CheckoutSettings settings;

    CardSetups(Database database, LocalCustomerCopy customers, PaymentMethods methods, CheckoutSettings settings) {
        this.database = database;
        this.customers = customers;
        this.methods = methods;
        this.settings = settings;
    }

    /** A second click gets the first page. A new one is not stored yet: no money hangs on it, so the provider can be asked first. */
    Uni<CardSetup> open(ProviderConnection provider, CustomerData buyer, @Nullable String returnUrl) {
        Instant now = BusinessClock.now();
        UUID id = Ids.next();
        return database.first(TABLE, STILL_OPEN, buyer.id(), provider.name(), returnUrl, now)
                .chain(open -> open.isPresent()
                        ? Unis.of(open.get())
                        : provider.adapter()
                                .opening(
                                        provider.name(),
                                        () -> provider.adapter()
                                                .openCardSetup(
                                                        new CardSetupCall(id, buyer, settings.cardSetupReturnPage(id))))
                                .map(page -> new CardSetup(
                                        id,
                                        1,
                                        buyer.id(),
                                        provider.name(),
                                        CardSetup.Status.OPEN,
                                        returnUrl,
                                        page.url(),
                                        page.providerCheckoutId(),
                                        now.plus(page.lifetime()),
                                        ProviderTimeouts.nextLookAtPage(now, now),
                                        now)));
    }

    Uni<CardSetup> store(Tx tx, CardSetup setup) {
        return customers
                .lock(tx, List.of(setup.customerId()))
                .invoke(found -> found.values().forEach(CustomerData::requirePresent))
                .chain(() -> tx.find(TABLE, setup.id()))
                .map(stored -> stored.orElseGet(() -> tx.create(TABLE, setup, "card_setup.created")));
    }

    public Uni<Boolean> step(ProviderConnection provider) {
        return QUEUE.claim(
                        database,
                        new Filter().equal("provider", provider.name()),
                        1,
                        BusinessClock.now(),
                        provider.timeouts().lease())
                .call(due -> Unis.inTurn(due, one -> refresh(provider, one)))
                .map(due -> !due.isEmpty());
    }

    Uni<CardSetup> refresh(ProviderConnection provider, CardSetup setup) {
        return provider.adapter()
                .within(
                        () -> provider.adapter().cardSetupResult(setup.providerPageId()),
                        Optional.<Outcome.SavedCard>empty())
                .chain(card -> database.transaction(tx -> record(tx, setup, card)));
    }

    private Uni<CardSetup> record(Tx tx, CardSetup known, Optional<Outcome.SavedCard> card) {
        return customers
                .hold(tx, List.of(known.customerId()))
                .chain(() -> tx.lock(TABLE, known.id()))
                .chain(before -> {
                    CardSetup after = before.answered(card.isPresent(), tx.now());
                    if (after.status() == before.status()) {
                        tx.update(TABLE, before, after);
                        return Unis.of(after);
                    }
                    return card.map(found -> methods.keep(tx, known.customerId(), known.provider(), found))
                            .orElseGet(Unis::done)
                            .map(kept -> tx.change(
                                    TABLE,
                                    before,
                                    after,
                                    "card_setup." + after.status().code()));
                });
    }
}
