package dev.abone.payment.features.method;

import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.model.provider.CardTokens;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.LeasedQueue;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.fault.BackOff;
import dev.abone.runtime.secret.Vault;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** Has providers delete the cards that were deleted here. A card's token is kept until its provider no longer has it. */
@Singleton
public class CardDeletions {
    private static final String QUEUE = """
            insert into card_deletion (id, provider, sealed_token)
            select id, provider, sealed_token from payment_method where %s = $1 and sealed_token is not null and provider <> 'sandbox'
            on conflict do nothing""";

    private static final Table<Deletion> TABLE = Table.of("card_deletion", Deletion.class);
    private static final LeasedQueue<Deletion> WAITING = new LeasedQueue<>(TABLE, "next_try_at", "next_try_at");
    private static final BackOff.ByAge BACK_OFF = new BackOff.ByAge(Duration.ofMinutes(2), Duration.ofDays(1));

    /** It has its card's id. */
    public record Deletion(UUID id, String sealedToken, Instant askedAt, Instant nextTryAt) implements Identified {
        Deletion putOff(Instant now) {
            return new Deletion(id, sealedToken, askedAt, now.plus(BACK_OFF.pauseAt(Duration.between(askedAt, now))));
        }
    }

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
        return database.transaction(tx -> claim(tx, provider))
                .chain(due -> Unis.inTurn(due, card -> delete(provider, new SealedToken(card.id(), card.sealedToken())))
                        .replaceWith(!due.isEmpty()));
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

    /** Each try puts off the next, so a crash or a refusal needs nothing more. */
    private static Uni<List<Deletion>> claim(Tx tx, ProviderConnection provider) {
        return WAITING.claim(
                        tx,
                        new Filter().equal("provider", provider.name()),
                        provider.batch(),
                        tx.now(),
                        BACK_OFF.shortest())
                .invoke(due -> due.forEach(card -> tx.update(TABLE, card, card.putOff(tx.now()))));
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
