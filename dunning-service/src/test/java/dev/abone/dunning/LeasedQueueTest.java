package dev.abone.dunning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.LeasedQueue;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.job.Blocking;
import dev.abone.values.entity.Identified;
import io.quarkus.test.junit.QuarkusTest;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** It needs PostgreSQL, so it is tested here and not in its library. */
@QuarkusTest
class LeasedQueueTest {
    public record Chore(UUID id, String name, Instant dueAt) implements Identified {}

    private static final Table<Chore> TABLE = Table.of("chore", Chore.class);
    private static final LeasedQueue<Chore> QUEUE = new LeasedQueue<>(TABLE, "due_at", "due_at, id");
    private static final Instant NOON = Instant.parse("2027-01-01T12:00:00Z");
    private static final Duration LEASE = Duration.ofMinutes(2);

    DunningBed bed;

    @Inject
    Database database;

    @BeforeEach
    void fill() {
        bed.database().execute("""
        create table chore (id uuid primary key default gen_random_uuid(), name text, lane text, due_at timestamptz);
        insert into chore (name, lane, due_at) values
            ('third', 'a', '2027-01-01 12:00Z'), ('first', 'a', '2027-01-01 10:00Z'), ('second', 'a', '2027-01-01 11:00Z'),
            ('later', 'a', '2027-01-01 13:00Z'), ('done', 'a', null), ('of another lane', 'b', '2027-01-01 09:00Z')""");
    }

    @AfterEach
    void drop() {
        bed.database().execute("drop table chore");
    }

    @Test
    void whatIsDueInALaneIsClaimedOnceAndOldestFirst() {
        assertThat(Blocking.await(claim(database, 2, NOON)))
                .extracting(Chore::name)
                .containsExactlyInAnyOrder("first", "second");
        assertThat(Blocking.await(claim(database, 9, NOON)))
                .extracting(Chore::name, Chore::dueAt)
                .containsExactly(tuple("third", Instant.parse("2027-01-01T12:02:00Z")));
        assertThat(Blocking.await(claim(database, 9, NOON))).isEmpty();
    }

    @Test
    void whatIsLeftUnfinishedComesDueWhenItsLeaseEnds() {
        Blocking.await(claim(database, 9, NOON));

        assertThat(Blocking.await(claim(database, 9, NOON.plusSeconds(119)))).isEmpty();
        assertThat(Blocking.await(claim(database, 9, NOON.plusSeconds(120)))).hasSize(3);
    }

    @Test
    void aClaimPassesOverOneThatIsNotYetCommitted() {
        List<Chore> meanwhile =
                Blocking.await(database.transaction(tx -> claim(tx, 1, NOON).chain(() -> claim(database, 1, NOON))));

        assertThat(meanwhile).extracting(Chore::name).containsExactly("second");
    }

    @Test
    void aClaimedRowCanBePutOffFurtherInTheSameTransaction() {
        Instant tomorrow = NOON.plus(Duration.ofDays(1));

        Blocking.await(database.transaction(tx -> claim(tx, 1, NOON)
                .invoke(due ->
                        due.forEach(chore -> tx.update(TABLE, chore, new Chore(chore.id(), chore.name(), tomorrow))))));

        assertThat(Blocking.await(database.list(TABLE, "due_at = $1", tomorrow)))
                .extracting(Chore::name)
                .containsExactly("first");
    }

    private static Uni<List<Chore>> claim(Sql sql, int most, Instant now) {
        return QUEUE.claim(sql, new Filter().equal("lane", "a"), most, now, LEASE);
    }
}
