package dev.abone.common.messaging;

import dev.abone.common.db.Tx;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventData;
import dev.abone.common.event.EventType;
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
