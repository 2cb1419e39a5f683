package dev.abone.runtime.messaging;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventData;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.system.Service;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.OutboxRecord;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.values.time.Dates;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Hands records to their handlers: a batch per transaction, each event once, and a hopeless one parked. */
@Singleton
class Inbox {
    /** The type of a record that does not say what it is. */
    static final String UNREADABLE = "unreadable";

    private final Database database;
    private final EventSpans spans;
    private final BusinessClock clock;
    private final Service service;
    private final Map<String, EventDelivery<?>> byType = new HashMap<>();
    private final List<EventObserver> observers;
    private final Set<String> topics = new TreeSet<>();

    Inbox(
            Database database,
            EventSpans spans,
            BusinessClock clock,
            Settings settings,
            Instance<Handler<?>> handlers,
            Instance<EventObserver> observers) {
        this.observers = observers.stream().toList();
        this.observers.forEach(observer -> observer.topics().forEach(topic -> topics.add(topic.kafkaName())));
        this.database = database;
        this.spans = spans;
        this.clock = clock;
        this.service = settings.service();
        handlers.forEach(this::register);
    }

    private <D extends EventData> void register(Handler<D> handler) {
        EventDelivery<D> delivery = new EventDelivery<>(handler);
        for (EventType<D> type : handler.types()) {
            if (byType.put(type.name(), delivery) != null) {
                throw new IllegalStateException("Two handlers take " + type.name());
            }
            topics.add(type.topic().kafkaName());
        }
    }

    Set<String> topics() {
        return topics;
    }

    /**
     * Fails on a passing fault, after which the same records must be given again. It also fails when a query times out on several
     * records, which must then be given one by one: halving would wait out the limit at each step.
     */
    Uni<Void> receive(List<OutboxRecord> records) {
        return attempt(records.stream()
                .filter(r -> byType.containsKey(r.type()) || r.type().equals(UNREADABLE) || isObserved(r))
                .toList());
    }

    private Uni<Void> attempt(List<OutboxRecord> records) {
        if (records.isEmpty()) {
            return Uni.createFrom().voidItem();
        }
        return Uni.createFrom()
                .deferred(() -> handle(records))
                .onFailure(failure -> !TransientFaults.isPassing(failure)
                        && (records.size() == 1 || !TransientFaults.isQueryTimeout(failure)))
                .recoverWithUni(
                        failure -> records.size() == 1 ? park(records.get(0), failure) : attemptHalves(records));
    }

    private Uni<Void> attemptHalves(List<OutboxRecord> records) {
        int middle = records.size() / 2;
        return attempt(records.subList(0, middle)).chain(() -> attempt(records.subList(middle, records.size())));
    }

    Uni<Void> handle(List<OutboxRecord> records) {
        List<EventDelivery.Batch<?>> batches = new ArrayList<>();
        List<OutboxRecord> handled = records.stream()
                .filter(r -> byType.containsKey(r.type()) || !isObserved(r))
                .toList();
        for (List<OutboxRecord> run : Batching.byHandler(handled, this::deliveryOf, OutboxRecord::key)) {
            batches.add(deliveryOf(run.get(0)).read(run));
        }
        // A sandbox's date travels with its events, so no service handles an event on an earlier day than it was sent.
        LocalDate sentOn = batches.stream().map(EventDelivery.Batch::latestDate).reduce(LocalDate.MIN, Dates::later);
        return clock.advance(database, sentOn)
                .chain(() -> Unis.inTurn(batches, batch -> spans.transaction(batch.records(), batch::deliver)))
                .chain(() -> Unis.inTurn(observers, observer -> show(observer, records, batches)));
    }

    private Uni<Void> show(EventObserver observer, List<OutboxRecord> records, List<EventDelivery.Batch<?>> handled) {
        IdentityHashMap<OutboxRecord, CloudEvent<?>> read = new IdentityHashMap<>();
        handled.forEach(batch -> IntStream.range(0, batch.records().size())
                .forEach(i -> read.put(batch.records().get(i), batch.events().get(i))));
        List<EventObserver.Event> events = records.stream()
                .filter(record -> reaches(record, observer))
                .map(record -> new EventObserver.Event(record.type(), record.payload(), read.get(record)))
                .toList();
        return events.isEmpty() ? Unis.done() : database.transaction(tx -> observer.see(tx, events));
    }

    private boolean isObserved(OutboxRecord record) {
        return observers.stream().anyMatch(observer -> reaches(record, observer));
    }

    private static boolean reaches(OutboxRecord record, EventObserver observer) {
        return !record.type().equals(UNREADABLE)
                && observer.topics().stream()
                        .anyMatch(topic -> topic.kafkaName().equals(record.topic()));
    }

    private EventDelivery<?> deliveryOf(OutboxRecord record) {
        EventDelivery<?> delivery = byType.get(record.type());
        if (delivery == null) {
            throw new IllegalArgumentException("The record is not a CloudEvent of a known type");
        }
        return delivery;
    }

    private Uni<Void> park(OutboxRecord record, Throwable failure) {
        Log.errorf(failure, "Parking a record of %s with the type %s", record.topic(), record.type());
        return database.transaction(
                tx -> ParkedEvent.of(service, ParkedEvent.Kind.UNHANDLED, record, failure.toString(), tx.now())
                        .storeOnce(tx));
    }
}
