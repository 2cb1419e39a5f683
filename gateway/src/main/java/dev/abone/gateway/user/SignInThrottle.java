package dev.abone.gateway.user;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.values.digest.Digests;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Counts sign-ins in the database, so that replicas share the limits. An attempt is counted before it is checked. */
@Singleton
public class SignInThrottle {
    private static final Duration WINDOW = Duration.ofMinutes(15);
    private static final String COUNT = """
            insert into sign_in_attempt as a values ($1, 1, now())
            on conflict (subject) do update set attempts = a.attempts + 1 returning attempts""";

    private record Limit(String subject, int attempts) {}

    private final Database database;

    SignInThrottle(Database database) {
        this.database = database;
    }

    Uni<Void> admit(String email, String address) {
        return admit(limits(email, address), "Too many failed sign-ins.");
    }

    /** Every request counts, whether or not the address is a customer's. */
    public Uni<Void> admitLinkRequest(String email, String address) {
        return admit(
                List.of(
                        new Limit(Digests.sha256("link " + address), 50),
                        new Limit(Digests.sha256("link " + email), 5)),
                "Too many sign-in links were asked for.");
    }

    private Uni<Void> admit(List<Limit> limits, String refusal) {
        return database.execute(
                        "delete from sign_in_attempt where since < $1",
                        BusinessClock.now().minus(WINDOW))
                .chain(() -> Unis.inTurn(limits, limit -> count(limit, refusal)));
    }

    /** Only failures use up the limits. */
    Uni<Void> succeeded(String email, String address) {
        List<String> subjects =
                limits(email, address).stream().map(Limit::subject).toList();
        return database.execute(
                "update sign_in_attempt set attempts = case when subject = $2 then 0 else attempts - 1 end where subject = any($1)",
                subjects,
                subjects.get(0));
    }

    /** The tight limit is on the pair, so that a stranger cannot easily lock a user out. */
    private static List<Limit> limits(String email, String address) {
        return List.of(
                new Limit(Digests.sha256(email + " " + address), 10),
                new Limit(Digests.sha256(address), 200),
                new Limit(Digests.sha256(email), 100));
    }

    private Uni<Long> count(Limit limit, String refusal) {
        return database.number(COUNT, limit.subject()).invoke(attempts -> {
            if (attempts > limit.attempts()) {
                throw Problem.tooMany(
                        "too_many_sign_ins", refusal + " Try again in " + WINDOW.toMinutes() + " minutes.", WINDOW);
            }
        });
    }
}
