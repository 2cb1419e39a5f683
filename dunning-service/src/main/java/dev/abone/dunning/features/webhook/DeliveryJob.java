package dev.abone.dunning.features.webhook;

import static java.util.Objects.requireNonNullElse;

import dev.abone.dunning.rules.webhook.Signatures;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.LeasedQueue;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Job;
import dev.abone.runtime.secret.Vault;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.core.buffer.Buffer;
import io.vertx.mutiny.core.net.SocketAddress;
import io.vertx.mutiny.ext.web.client.WebClient;
import io.vertx.mutiny.ext.web.codec.BodyCodec;
import jakarta.inject.Singleton;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** Starts a batch for each endpoint that has none in flight, and waits for none, so no endpoint holds up another. */
@Singleton
class DeliveryJob implements Job {
    private static final Duration TIMEOUT = Duration.ofSeconds(15);
    private static final int AT_ONCE = 8;
    private static final String WAITING =
            "active and exists (select from webhook_delivery d where d.endpoint_id = t.id and d.status = 'pending' and d.next_at <= $1)";
    private static final LeasedQueue<Delivery> QUEUE =
            new LeasedQueue<>(DeliveryFanout.DELIVERIES, "next_at", "next_at, id");
    private static final String ALIVE_SINCE =
            "select from webhook_delivery where endpoint_id = $1 and status = 'delivered' and last_attempt_at > $2";

    private final Set<UUID> busy = ConcurrentHashMap.newKeySet();
    private final Database database;
    private final Vault vault;
    private final TargetResolver targets;
    private final WebClient client;
    private final EndpointRepository endpoints;

    DeliveryJob(Database database, Vault vault, TargetResolver targets, Vertx vertx, EndpointRepository endpoints) {
        this.database = database;
        this.vault = vault;
        this.targets = targets;
        this.client = WebClient.create(
                vertx,
                new WebClientOptions()
                        .setFollowRedirects(false)
                        .setMaxPoolSize(100 * AT_ONCE)
                        .setUserAgent("Abone"));
        this.endpoints = endpoints;
    }

    @Override
    public Uni<Boolean> step() {
        return database.list(EndpointRepository.TABLE, WAITING, BusinessClock.now())
                .invoke(waiting -> waiting.stream()
                        .filter(endpoint -> busy.add(endpoint.id()))
                        .forEach(this::start))
                .replaceWith(false);
    }

    private void start(Endpoint endpoint) {
        Filter pending = new Filter().equal("endpoint_id", endpoint.id()).where("status = 'pending'");
        QUEUE.claim(database, pending, AT_ONCE, BusinessClock.now(), TIMEOUT.multipliedBy(4))
                .onItem()
                .transformToMulti(due -> Multi.createFrom().iterable(due))
                .onItem()
                .transformToUniAndMerge(delivery -> attempt(endpoint, delivery))
                .collect()
                .asList()
                .eventually(() -> {
                    busy.remove(endpoint.id());
                })
                .chain(tried -> database.transaction(tx -> Unis.inTurn(tried, delivery -> store(tx, delivery))))
                .subscribe()
                .with(
                        done -> {},
                        failure -> Log.warnf(
                                "The deliveries to %s are tried again after: %s", endpoint.id(), failure.toString()));
    }

    private Uni<Delivery> attempt(Endpoint endpoint, Delivery delivery) {
        URI url = URI.create(endpoint.url());
        int port = url.getPort() >= 0 ? url.getPort() : url.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        long timestamp = BusinessClock.now().getEpochSecond();
        return targets.resolve(url)
                .chain(address -> client.requestAbs(
                                HttpMethod.POST,
                                SocketAddress.inetSocketAddress(port, address.getHostAddress()),
                                endpoint.url())
                        .timeout(TIMEOUT.toMillis())
                        .putHeader("Content-Type", endpoint.mediaType().header())
                        .putHeader("webhook-id", delivery.eventId().toString())
                        .putHeader("webhook-timestamp", Long.toString(timestamp))
                        .putHeader(
                                "webhook-signature",
                                Signatures.of(
                                        secretsOf(endpoint),
                                        delivery.eventId().toString(),
                                        timestamp,
                                        delivery.payload()))
                        .as(BodyCodec.none())
                        .sendBuffer(Buffer.buffer(delivery.payload())))
                .ifNoItem()
                .after(TIMEOUT)
                .fail()
                .map(response -> delivery.answered(
                        response.statusCode(), response.getHeader("Retry-After"), BusinessClock.now()))
                .onFailure()
                .recoverWithItem(failure -> delivery.unanswered(
                        requireNonNullElse(failure.getMessage(), "No answer in time")
                                .replace('\0', ' '),
                        BusinessClock.now()));
    }

    private List<String> secretsOf(Endpoint endpoint) {
        List<String> secrets =
                List.of(vault.open(endpoint.sealedSecrets(), endpoint.id()).split(" ", 2));
        return (endpoint.oldSecretUntil() != null && BusinessClock.now().isBefore(endpoint.oldSecretUntil()))
                ? secrets
                : secrets.subList(0, 1);
    }

    /** An endpoint is dead when it says so, or has taken nothing in all the days that a delivery was tried. */
    private Uni<?> store(Tx tx, Delivery delivery) {
        tx.update(DeliveryFanout.DELIVERIES, delivery);
        tx.wake(DeliveryJob.class);
        if (delivery.status() != Delivery.Status.FAILED) {
            return Unis.done();
        }
        boolean gone = Objects.equals(delivery.responseStatus(), Delivery.GONE);
        return tx.exists(ALIVE_SINCE, delivery.endpointId(), delivery.createdAt())
                .chain(alive -> (alive && !gone)
                        ? Unis.done()
                        : endpoints
                                .edit(
                                        tx,
                                        delivery.endpointId(),
                                        endpoint -> endpoint.with()
                                                .active(false)
                                                .disabledReason(
                                                        gone
                                                                ? "It answered 410."
                                                                : "It has taken nothing for three days.")
                                                .build())
                                .replaceWithVoid());
    }
}
