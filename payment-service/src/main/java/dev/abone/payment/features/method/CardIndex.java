package dev.abone.payment.features.method;

import dev.abone.payment.model.provider.CardTokens;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.secret.Vault;
import dev.abone.values.digest.Digests;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.stream.IntStream;

/**
 * Finds cards by their provider's id for them. A token is sealed differently each time, so a digest of that id is kept beside it. A card
 * gets its digest when cards are next searched, however it was stored.
 */
@Singleton
class CardIndex {
    private static final int PAGE = 2_000;
    private static final String UNINDEXED = """
            select id, sealed_token from payment_method
            where id > $2 and provider = $1 and sealed_token is not null and token_digest is null order by id limit %d""".formatted(PAGE);
    /** It waits for no lock. A card that it skips is opened again next time. */
    private static final String INDEX = """
            update payment_method t set token_digest = g.digest from unnest($1::uuid[], $2::text[]) g (id, digest)
            where t.id = g.id and t.id in (select id from payment_method where id = any($1) and sealed_token is not null for no key update skip locked)""";

    private static final String INDEXED =
            "select id from payment_method where provider = $1 and token_digest = $2 and sealed_token is not null";

    private final Vault vault;

    CardIndex(Vault vault) {
        this.vault = vault;
    }

    /** One card may have been saved twice, even for two customers. */
    Uni<Set<UUID>> find(Sql sql, ProviderName provider, String cardId) {
        Set<UUID> found = new TreeSet<>();
        String digest = Digests.sha256(cardId);
        return index(sql, provider, new UUID(0, 0), digest, found)
                .chain(() -> sql.ids(INDEXED, provider, digest))
                .invoke(found::addAll)
                .replaceWith(found);
    }

    private Uni<Void> index(Sql sql, ProviderName provider, UUID after, String wanted, Set<UUID> found) {
        return sql.query(SealedToken.class, UNINDEXED, provider, after).chain(cards -> {
            if (cards.isEmpty()) {
                return Unis.done();
            }
            List<UUID> ids = cards.stream().map(SealedToken::id).toList();
            String[] digests = cards.stream()
                    .map(card -> Digests.sha256(CardTokens.cardOf(card.openIn(vault))))
                    .toArray(String[]::new);
            IntStream.range(0, digests.length)
                    .filter(i -> digests[i].equals(wanted))
                    .forEach(i -> found.add(ids.get(i)));
            return sql.execute(INDEX, ids, digests)
                    .chain(() -> index(sql, provider, ids.get(ids.size() - 1), wanted, found));
        });
    }
}
