package dev.abone.runtime.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.OutboxJob;
import dev.abone.runtime.db.OutboxRecord;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.trace.Traces;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.errors.RecordTooLargeException;

/** Moves committed events to Kafka. One replica relays at a time, which keeps each key's events in order. */
@Singleton
public class OutboxRelay implements OutboxJob {
    private static final int BATCH = 2_000;
    private static final String TAKE = """
            with taken as (
                delete from outbox where seq = any(array(select seq from outbox order by seq limit $1)) returning *)
            select topic, key, type, convert_to(payload, 'UTF8') as payload, traceparent from taken order by seq""";

    private static final String TAKE_BACK = "insert into outbox (topic, key, type, payload) values ($1, $2, $3, $4)";

    private record Oversized(OutboxRecord event, String reason) {}

    private final Database database;
    private final Broker broker;
    private final Traces traces;
    private final Service service;

    OutboxRelay(Database database, Broker broker, Traces traces, Settings settings) {
        this.traces = traces;
        this.database = database;
        this.broker = broker;
        this.service = settings.service();
    }

    /** The rows are gone only once Kafka has confirmed them, or they are parked; a crash before that sends them again. */
    @Override
    public Uni<Boolean> step() {
        // A backup takes this lock too, to hold events still.
        return database.transaction(tx -> tx.bePatient()
                        .chain(() -> tx.lock("outbox"))
                        .chain(() -> tx.rows(TAKE, BATCH))
                        .call(rows -> relay(tx, rows)))
                .map(rows -> rows.size() == BATCH);
    }

    static Uni<Void> takeBack(Tx tx, ParkedEvent unsent) {
        tx.wake(OutboxRelay.class);
        return tx.execute(TAKE_BACK, unsent.topic(), unsent.key(), unsent.type(), unsent.payload());
    }

    private Uni<?> relay(Tx tx, RowSet<Row> rows) {
        if (rows.size() == 0) {
            return Unis.done();
        }
        return Uni.createFrom()
                .item(() -> send(rows))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool())
                .invoke(refused -> refused.forEach(oversized -> park(tx, oversized)));
    }

    private void park(Tx tx, Oversized oversized) {
        Log.errorf("Parking an event of the type %s: %s", oversized.event().type(), oversized.reason());
        ParkedEvent.of(service, ParkedEvent.Kind.UNSENT, oversized.event(), oversized.reason(), tx.now())
                .store(tx);
    }

    private List<Oversized> send(RowSet<Row> rows) {
        KafkaProducer<String, byte[]> producer = broker.producer();
        List<Supplier<Optional<Oversized>>> outcomes = new ArrayList<>();
        for (Row row : rows) {
            OutboxRecord event = read(row);
            Future<RecordMetadata> receipt = send(producer, event);
            if (receipt.isDone()) {
                // A broker that is down fails each send after a wait. Stop at the first.
                Optional<Oversized> unused = await(event, receipt);
            }
            outcomes.add(() -> await(event, receipt));
        }
        producer.flush();
        return outcomes.stream().flatMap(outcome -> outcome.get().stream()).toList();
    }

    /** Empty once Kafka has the event. */
    private static Optional<Oversized> await(OutboxRecord event, Future<RecordMetadata> receipt) {
        try {
            Broker.await(receipt);
            return Optional.empty();
        } catch (CompletionException e) {
            if (e.getCause() instanceof RecordTooLargeException refusal) {
                return Optional.of(new Oversized(
                        event,
                        "Its " + event.payload().length() + " bytes are too many for " + event.topic() + ". "
                                + refusal.getMessage()));
            }
            throw e;
        }
    }

    private static OutboxRecord read(Row row) {
        return new OutboxRecord(
                row.getString("topic"),
                row.getString("key"),
                row.getString("type"),
                row.getDelegate().getBuffer("payload"),
                row.getString("traceparent"));
    }

    private Future<RecordMetadata> send(KafkaProducer<String, byte[]> producer, OutboxRecord event) {
        String type = event.type();
        ProducerRecord<String, byte[]> record =
                new ProducerRecord<>(event.topic(), event.key(), event.payload().getBytes());
        record.headers()
                .add("content-type", CloudEvent.MEDIA_TYPE.getBytes(UTF_8))
                .add(CloudEvent.TYPE_HEADER, type.getBytes(UTF_8));
        Span span = traces.follow("send", SpanKind.PRODUCER, record.topic(), type, event.traceparent());
        String traceparent = Traces.sampledOf(span);
        if (traceparent == null) {
            return producer.send(record);
        }
        record.headers().add(Traces.HEADER, traceparent.getBytes(UTF_8));
        return producer.send(
                record,
                (stored, failure) -> span.setStatus(failure == null ? StatusCode.UNSET : StatusCode.ERROR)
                        .end());
    }
}
