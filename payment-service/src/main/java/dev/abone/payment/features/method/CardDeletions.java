package dev.abone.payment.features.method;

import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.model.provider.CardTokens;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.secret.Vault;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

/** Has providers delete the cards that were deleted here. A card's token is kept until its provider no longer has it. */
@Singleton
public class CardDeletions {
    private static final String QUEUE = """
            insert into card_deletion (id, provider, sealed_token)
            select id, provider, sealed_token from payment_method where %s = $1 and sealed_token is not null and provider <> 'sandbox'
            on conflict do nothing""";

    /** Each try puts off the next, so a crash or a refusal needs nothing more. */
    private static final String CLAIM = """
            update card_deletion set next_try_at = now() + least(interval '2 minutes' + (now() - asked_at) / 4, interval '1 day')
            where id = any(array(select id from card_deletion where provider = $1 and next_try_at <= now() limit $2 for update skip locked))
            returning id, sealed_token""";

    private final Database database;
    private final Vault vault;
    private final CardIndex index;

    CardDeletions(Database database, Vault vault, CardIndex index) {
        this.database = database;
        this.vault = vault;
        this.index = index;
    }

    /** Before its token is erased. */
    static Uni<Void> queueCard(Tx tx, UUID cardId) {
        tx.wake(ProviderWork.class);
        return tx.execute(QUEUE.formatted("id"), cardId);
    }

    /** Before their tokens are erased. */
    public static Uni<Void> queueCardsOf(Tx tx, UUID customerId) {
        tx.wake(ProviderWork.class);
        return tx.execute(QUEUE.formatted("customer_id"), customerId);
    }

    public Uni<Boolean> step(ProviderConnection provider) {
        return database.query(SealedToken.class, CLAIM, provider.name(), provider.batch())
                .chain(due -> Unis.inTurn(due, card -> delete(provider, card)).replaceWith(!due.isEmpty()));
    }

    public Uni<Void> reseal(Tx tx) {
        return tx.query(
                        SealedToken.class,
                        "select id, sealed_token from card_deletion where not starts_with(sealed_token, $1) for update",
                        vault.newestMark())
                .chain(old -> Unis.inTurn(
                        old,
                        card -> tx.execute(
                                "update card_deletion set sealed_token = $2 where id = $1",
                                card.id(),
                                vault.reseal(card.sealedToken(), card.id()))));
    }

    /** One that is saved a second time stays at the provider. */
    private Uni<Void> delete(ProviderConnection provider, SealedToken card) {
        String token = card.openIn(vault);
        return index.find(database, provider.name(), CardTokens.cardOf(token))
                .chain(inUse -> inUse.isEmpty()
                        ? provider.adapter().ask(() -> provider.adapter().deleteCard(token))
                        : Unis.<Outcome>of(new Outcome.Released()))
                .chain(answer -> answer instanceof Outcome.Released
                        ? database.execute("delete from card_deletion where id = $1", card.id())
                        : Unis.done());
    }
}
