package dev.abone.common.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.common.db.Database;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.job.Job;
import dev.abone.common.trace.Traces;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.mutiny.sqlclient.Row;
import io.vertx.mutiny.sqlclient.RowSet;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** Moves committed events to Kafka. One replica relays at a time, which keeps each key's events in order. */
@Singleton
public class OutboxRelay implements Job {
    private static final int BATCH = 2_000;
    private static final String TAKE = """
            with taken as (
                delete from outbox where seq = any(array(select seq from outbox order by seq limit $1)) returning *)
            select topic, key, type, convert_to(payload, 'UTF8') as payload, traceparent from taken order by seq""";

    private final Database database;
    private final Broker broker;
    private final Traces traces;

    OutboxRelay(Database database, Broker broker, Traces traces) {
        this.traces = traces;
        this.database = database;
        this.broker = broker;
    }

    /** The rows are gone only once Kafka has confirmed them; a crash before that sends them again. */
    @Override
    public Uni<Boolean> step() {
        // A backup takes this lock too, to hold events still.
        return database.transaction(
                tx -> tx.lock("outbox").chain(() -> tx.rows(TAKE, BATCH)).chain(this::relay));
    }

    private Uni<Boolean> relay(RowSet<Row> rows) {
        if (rows.size() == 0) {
            return Uni.createFrom().item(false);
        }
        return Uni.createFrom().item(() -> send(rows)).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    private boolean send(RowSet<Row> rows) {
        KafkaProducer<String, byte[]> producer = broker.producer();
        List<Future<RecordMetadata>> receipts = new ArrayList<>();
        for (Row row : rows) {
            Future<RecordMetadata> receipt = send(producer, row);
            if (receipt.isDone()) {
                // A broker that is down fails each send after a wait. Stop at the first.
                Broker.await(receipt);
            }
            receipts.add(receipt);
        }
        producer.flush();
        receipts.forEach(Broker::await);
        return rows.size() == BATCH;
    }

    private Future<RecordMetadata> send(KafkaProducer<String, byte[]> producer, Row row) {
        String type = row.getString("type");
        ProducerRecord<String, byte[]> record = new ProducerRecord<>(
                row.getString("topic"),
                row.getString("key"),
                row.getDelegate().getBuffer("payload").getBytes());
        record.headers()
                .add("content-type", CloudEvent.MEDIA_TYPE.getBytes(UTF_8))
                .add(CloudEvent.TYPE_HEADER, type.getBytes(UTF_8));
        Span span = traces.follow("send", SpanKind.PRODUCER, record.topic(), type, row.getString("traceparent"));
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
