package dev.abone.runtime.messaging;

import dev.abone.contracts.client.AnyServiceClient;
import dev.abone.contracts.system.Backlog;
import dev.abone.runtime.async.Unis;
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
    private static final Duration LULL = Duration.ofMillis(25);
    private static final BackOff.ByAge BETWEEN_LOOKS = new BackOff.ByAge(LULL, Duration.ofMillis(200));

    private final Peers peers;
    private final ConsumerLag lag;

    SystemBacklog(Peers peers, ConsumerLag lag) {
        this.peers = peers;
        this.lag = lag;
    }

    /**
     * Zero only when all is quiet. One look is not enough: a service already asked may get an event from one not yet
     * asked. So a second look must find that no record reached Kafka since the first.
     */
    public Uni<Backlog> measure() {
        return look().chain(first ->
                first.pending() > 0 ? Uni.createFrom().item(first) : look().map(second -> confirmed(first, second)));
    }

    /**
     * Completes when nothing is pending. Looking takes processor time from the work. So it is not done while events keep arriving here, and
     * less often the longer it takes and the more there is.
     */
    public Uni<Void> settled(Duration patience) {
        Instant since = BusinessClock.now();
        return Multi.createBy()
                .repeating()
                .uni(() -> lull().chain(this::measure).call(backlog -> pause(backlog, since)))
                .until(backlog -> backlog.pending() == 0)
                .onItem()
                .ignoreAsUni()
                .ifNoItem()
                .after(patience)
                .failWith(() -> Problem.unavailable(
                        "The services have not settled. GET /v1/system/backlog shows what is left."));
    }

    private Uni<Void> lull() {
        return Multi.createBy()
                .repeating()
                .uni(() -> {
                    long before = lag.handledHere();
                    return after(LULL).map(waited -> lag.handledHere() == before);
                })
                .until(still -> still)
                .onItem()
                .ignoreAsUni();
    }

    private static Uni<Void> pause(Backlog backlog, Instant since) {
        Duration pause = BETWEEN_LOOKS
                .pauseAt(Duration.between(since, BusinessClock.now()))
                .minus(LULL)
                .dividedBy(2)
                .plusMillis(Math.min(backlog.pending() / 16, 5_000));
        return (backlog.pending() == 0 || pause.isZero()) ? Unis.done() : after(pause);
    }

    private static Uni<Void> after(Duration pause) {
        return Unis.done().onItem().delayIt().by(pause);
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
