package dev.abone.runtime.messaging;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventData;
import dev.abone.contracts.event.EventType;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import java.util.List;

/**
 * Handles events in batches. A {@code @Singleton} bean that implements this is subscribed to its types' topics. It sees
 * each event once, and one customer's events of a topic in order; events of other topics may come before or after.
 */
public interface Handler<D extends EventData> {
    List<EventType<D>> types();

    /** An exception other than a passing fault parks the event that caused it. */
    Uni<Void> handle(Tx tx, List<CloudEvent<D>> events);
}
