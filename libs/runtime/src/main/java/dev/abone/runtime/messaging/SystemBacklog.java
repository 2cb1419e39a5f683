package dev.abone.runtime.messaging;

import dev.abone.contracts.client.AnyServiceClient;
import dev.abone.contracts.system.Backlog;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.fault.BackOff;
import dev.abone.runtime.peer.Peers;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;

/** The backlog of all services together. */
@Singleton
public class SystemBacklog {
    private static final BackOff.ByAge BETWEEN_LOOKS = new BackOff.ByAge(Duration.ofMillis(15), Duration.ofMillis(200));

    private final Peers peers;

    SystemBacklog(Peers peers) {
        this.peers = peers;
    }

    /**
     * Zero only when all is quiet. One look is not enough: a service already asked may get an event from one not yet
     * asked. So a second look must find that no record reached Kafka since the first.
     */
    public Uni<Backlog> measure() {
        return look().chain(first ->
                first.pending() > 0 ? Uni.createFrom().item(first) : look().map(second -> confirmed(first, second)));
    }

    /** Completes when nothing is pending. Looking takes processor time from the work, so it is done less often the longer and the more there is. */
    public Uni<Void> settled(Duration patience) {
        Instant since = BusinessClock.now();
        return Multi.createBy()
                .repeating()
                .uni(() -> measure().call(backlog -> pause(backlog, since)))
                .until(backlog -> backlog.pending() == 0)
                .onItem()
                .ignoreAsUni()
                .ifNoItem()
                .after(patience)
                .failWith(() -> Problem.unavailable(
                        "The services have not settled. GET /v1/system/backlog shows what is left."));
    }

    private static Uni<Void> pause(Backlog backlog, Instant since) {
        Uni<Void> now = Uni.createFrom().voidItem();
        return backlog.pending() == 0
                ? now
                : now.onItem()
                        .delayIt()
                        .by(BETWEEN_LOOKS
                                .pauseAt(Duration.between(since, BusinessClock.now())
                                        .dividedBy(2))
                                .plusMillis(Math.min(backlog.pending() / 16, 5_000)));
    }

    private static Backlog confirmed(Backlog first, Backlog second) {
        long moved = Math.abs(second.position() - first.position());
        return new Backlog(Math.max(second.pending(), moved), second.parked(), second.position());
    }

    private Uni<Backlog> look() {
        return peers.fromAll(AnyServiceClient.class, AnyServiceClient::backlog)
                .map(all -> all.stream().reduce(Backlog.NONE, Backlog::plus));
    }
}
