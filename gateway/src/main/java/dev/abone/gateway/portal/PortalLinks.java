package dev.abone.gateway.portal;

import dev.abone.gateway.identity.RandomSecrets;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.digest.Digests;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Links that sign a customer in to the portal, once. */
@Singleton
class PortalLinks {
    static final Duration USUAL_LIFETIME = Duration.ofMinutes(30);

    /** The secret is the fragment, which a browser sends to no server, so it stays out of proxies' logs. */
    private static final String PATH = "/portal/enter#";

    private static final Table<StoredLink> TABLE = Table.of("portal_link", StoredLink.class, "key_hash");

    public record StoredLink(UUID id, UUID customerId, String keyHash, Instant expiresAt) implements Identified {}

    record Made(String path, Instant expiresAt) {}

    private final Database database;
    private final RandomSecrets secrets;

    PortalLinks(Database database, RandomSecrets secrets) {
        this.database = database;
        this.secrets = secrets;
    }

    Uni<Made> make(Tx tx, UUID customerId, Duration lifetime) {
        String secret = secrets.next();
        StoredLink link = new StoredLink(
                Ids.next(), customerId, Digests.sha256(secret), tx.now().plus(lifetime));
        return tx.execute("delete from portal_link where expires_at < $1", tx.now())
                .invoke(() -> tx.create(TABLE, link, "portal_link.created"))
                .replaceWith(new Made(PATH + secret, link.expiresAt()));
    }

    /** Uses a link up, and gives its customer. */
    Uni<UUID> redeem(String secret) {
        return database.ids(
                        "delete from portal_link where key_hash = $1 and expires_at > $2 returning customer_id",
                        Digests.sha256(secret),
                        BusinessClock.now())
                .map(customers -> customers.stream()
                        .findFirst()
                        .orElseThrow(() -> Problem.unauthorized(
                                "link_expired", "The link has been used, or has expired. Ask for a new one.")));
    }
}
