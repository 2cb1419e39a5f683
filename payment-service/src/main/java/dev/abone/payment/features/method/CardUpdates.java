package dev.abone.payment.features.method;

import dev.abone.contracts.auth.Caller;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Follows a saved card that its bank has replaced, or that was deleted at the provider. */
@Singleton
public class CardUpdates {
    private final Database database;
    private final CardIndex index;
    private final PaymentMethods methods;

    CardUpdates(Database database, CardIndex index, PaymentMethods methods) {
        this.database = database;
        this.index = index;
        this.methods = methods;
    }

    /** The search is made apart, so that no card is locked before its customer. */
    public Uni<Void> follow(Caller caller, ProviderName provider, Callback.CardNews news) {
        Outcome.SavedCard details = news.details();
        return index.find(database, provider, news.cardId())
                .chain(ids -> Unis.inTurn(
                        ids,
                        id -> database.transaction(
                                caller,
                                tx -> details == null ? methods.delete(tx, id) : methods.renew(tx, id, details))));
    }
}
