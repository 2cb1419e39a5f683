package dev.abone.dunning.features.webhook;

import dev.abone.entities.CodeConverter;
import dev.abone.entities.JsonConverter;
import dev.abone.entities.JsonListConverter;
import dev.abone.entities.RecordEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "webhook_endpoint")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class EndpointEntity implements RecordEntity<Endpoint> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private String url;

    @Column(columnDefinition = "text")
    private @Nullable String description;

    @Convert(converter = EventsConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(events as text)", write = JsonConverter.AS_JSONB)
    private List<String> events;

    @Convert(converter = MediaTypeConverter.class)
    @Column(columnDefinition = "text")
    private Endpoint.MediaType mediaType;

    private boolean active;

    @Column(columnDefinition = "text")
    private @Nullable String disabledReason;

    @Column(columnDefinition = "text")
    private String sealedSecrets;

    private @Nullable Instant oldSecretUntil;

    private Instant createdAt;

    @Override
    public Endpoint toRecord() {
        return new Endpoint(
                id,
                version,
                url,
                description,
                events,
                mediaType,
                active,
                disabledReason,
                sealedSecrets,
                oldSecretUntil,
                createdAt);
    }

    @Override
    public void set(Endpoint record) {
        id = record.id();
        version = record.version();
        url = record.url();
        description = record.description();
        events = record.events();
        mediaType = record.mediaType();
        active = record.active();
        disabledReason = record.disabledReason();
        sealedSecrets = record.sealedSecrets();
        oldSecretUntil = record.oldSecretUntil();
        createdAt = record.createdAt();
    }

    public static class EventsConverter extends JsonListConverter<String> {
        public EventsConverter() {
            super(String.class);
        }
    }

    public static class MediaTypeConverter extends CodeConverter<Endpoint.MediaType> {
        public MediaTypeConverter() {
            super(Endpoint.MediaType.class);
        }
    }
}
