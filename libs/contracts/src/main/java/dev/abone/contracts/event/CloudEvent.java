package dev.abone.contracts.event;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.system.Service;
import dev.abone.values.entity.Ids;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;

/** CloudEvents 1.0, in structured JSON. The last three attributes before the data are extensions. */
public record CloudEvent<D extends EventData>(
        String specversion,
        UUID id,
        String source,
        String type,
        String subject,
        Instant time,
        String datacontenttype,
        String partitionkey,
        long subjectversion,
        LocalDate businessdate,
        D data) {
    public static final String MEDIA_TYPE = "application/cloudevents+json; charset=UTF-8";

    /** A Kafka header that repeats the type, so that a consumer can pass over an event without parsing it. */
    public static final String TYPE_HEADER = "ce_type";

    public CloudEvent {
        requireNonNull(id, "an event needs an id");
        requireNonNull(businessdate, "an event needs a businessdate");
        requireNonNull(data, "an event needs data");
    }

    public static <D extends EventData> CloudEvent<D> of(
            Service source, EventType<D> type, D data, Instant now, LocalDate today) {
        return new CloudEvent<>(
                "1.0",
                Ids.next(),
                "/abone/" + source.code(),
                type.name(),
                data.subject(),
                now,
                "application/json",
                data.key(),
                data.version(),
                today,
                data);
    }

    public boolean is(EventType<D> other) {
        return type.equals(other.name());
    }
}
