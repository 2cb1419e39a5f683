package dev.abone.runtime.messaging;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventData;
import dev.abone.contracts.event.Topic;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees every event of some topics as it was written, after its handler. It may see one twice. */
public interface EventObserver {
    /** @param read the event, if a handler has read it already */
    record Event(String type, Buffer payload, @Nullable CloudEvent<?> read) {
        @SuppressWarnings("unchecked") // Its data's class is checked.
        public <D extends EventData> CloudEvent<D> as(Class<D> data) {
            return read != null && data.isInstance(read.data())
                    ? (CloudEvent<D>) read
                    : Json.read(payload, Json.typeOf(CloudEvent.class, data), null);
        }
    }

    List<Topic> topics();

    Uni<Void> see(Tx tx, List<Event> events);
}
