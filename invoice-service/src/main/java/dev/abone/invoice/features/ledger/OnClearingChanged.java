package dev.abone.invoice.features.ledger;

import dev.abone.contracts.event.ClearingData;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.invoice.rules.settlement.ClearingEntries;
import dev.abone.invoice.storage.Revisions;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OnClearingChanged implements Handler<ClearingData> {
    @Override
    public List<EventType<ClearingData>> types() {
        return List.of(ClearingData.CHANGED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<ClearingData>> events) {
        return Revisions.revise(
                tx,
                events.stream().map(CloudEvent::data).toList(),
                (clearing, revision) -> Unis.of(ClearingEntries.of(clearing, revision)));
    }
}
