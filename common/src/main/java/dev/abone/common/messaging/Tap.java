package dev.abone.common.messaging;

import dev.abone.common.db.Tx;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventData;
import dev.abone.common.event.Topic;
import dev.abone.common.json.Json;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sees every event of some topics as it was written, after its handler. It may see one twice. */
public interface Tap {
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
