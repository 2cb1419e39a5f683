package dev.abone.payment.features.provider;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.ProviderHaltData;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Stops a provider's queue while it refuses charges through the business's own fault. One charge at a time is then tried, ever more
 * seldom, and the first that reaches a card lets the queue go on.
 */
public final class ProviderHalts {
    /** Of the charge request {@code r}: that it waits for such a fault to be mended. */
    public static final String KEEP_WAITING =
            "(r.not_before is not null or r.provider in (select provider from provider_halt))";

    /** Of the charge request {@code r}: that it is not to be tried yet. */
    public static final String PUT_OFF =
            "(coalesce(r.not_before > now(), false) or r.provider in (select provider from provider_halt where next_try_at > now()))";

    private static final String HALT = """
            insert into provider_halt as h values ($1, $2, $3, $4, $4)
            on conflict (provider) do update set code = excluded.code, message = excluded.message
            returning since""";

    private ProviderHalts() {}

    /** @param message the provider's own words */
    @Schema(name = "ProviderHalt")
    public record Halt(
            ProviderName provider, String code, @Nullable String message, Instant since, Instant nextTryAt) {}

    public static Uni<List<Halt>> all(Sql sql) {
        return sql.query(Halt.class, "select * from provider_halt order by provider");
    }

    /** How many charges may be sent now. */
    public static Uni<Integer> allowance(Sql sql, ProviderConnection provider) {
        return sql.rows("select next_try_at <= now() from provider_halt where provider = $1", provider.name())
                .map(rows -> rows.size() == 0
                        ? provider.batch()
                        : rows.iterator().next().getBoolean(0) ? 1 : 0);
    }

    /** For the answers to one batch. Where some reached their cards, the refusals are about single requests. */
    public static Uni<Void> follow(Tx tx, ProviderConnection provider, Collection<Outcome> answers) {
        if (answers.stream().anyMatch(ProviderHalts::reachedACard)) {
            return tx.execute("delete from provider_halt where provider = $1", provider.name());
        }
        return answers.stream()
                .flatMap(answer ->
                        (answer instanceof Outcome.NotDone why && why.isOurFault()) ? Stream.of(why) : Stream.empty())
                .findFirst()
                .map(why -> halt(tx, provider, why))
                .orElse(Unis.done());
    }

    public static Uni<Void> halt(Tx tx, ProviderConnection provider, Outcome.NotDone why) {
        tx.afterCommit(() -> Log.warnf(
                "%s refuses charges, and its queue is halted: %s",
                provider.name().code(), why.code()));
        return tx.rows(HALT, provider.name(), why.code(), why.message(), tx.now())
                .map(halt -> Duration.between(
                        halt.iterator().next().getOffsetDateTime(0).toInstant(), tx.now()))
                .invoke(age -> {
                    if (age.isZero()) {
                        tx.publish(
                                ProviderHaltData.HALTED,
                                new ProviderHaltData(
                                        provider.name().code(), requireNonNullElse(why.message(), why.code())));
                    }
                })
                .chain(age -> tx.execute(
                        "update provider_halt set next_try_at = $2 where provider = $1",
                        provider.name(),
                        tx.now().plus(provider.timeouts().whilePending(age))));
    }

    /** Staff have mended something, so all that waits is tried at once. */
    public static Uni<Void> resume(Tx tx, ProviderName name) {
        tx.wake(ProviderWork.class);
        return Unis.inTurn(
                List.of(
                        "delete from provider_halt where provider = $1",
                        "update charge_request set not_before = null where provider = $1 and not_before is not null",
                        "update refund set check_at = now() where provider = $1 and status = 'pending' and sent_at is null",
                        "update card_deletion set next_try_at = now() where provider = $1"),
                statement -> tx.execute(statement, name));
    }

    private static boolean reachedACard(Outcome answer) {
        return answer instanceof Outcome.Taken
                || answer instanceof Outcome.Held
                || answer instanceof Outcome.Declined
                || answer instanceof Outcome.Pending;
    }
}
