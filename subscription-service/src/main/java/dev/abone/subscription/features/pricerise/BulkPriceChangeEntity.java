package dev.abone.subscription.features.pricerise;

import dev.abone.entities.JsonConverter;
import dev.abone.entities.RecordEntity;
import dev.abone.runtime.json.Json;
import dev.abone.subscription.model.subscription.SubscriptionFilter;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "price_change")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class BulkPriceChangeEntity implements RecordEntity<BulkPriceChange> {
    @Id
    private UUID id;

    private long version;
    private BigDecimal percent;
    private LocalDate effectiveFrom;

    @Convert(converter = FilterConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(filter as text)", write = JsonConverter.AS_JSONB)
    private SubscriptionFilter filter;

    @Column(columnDefinition = "text")
    private String reason;

    @Column(columnDefinition = "text")
    private String actor;

    private boolean completed;
    private int subscriptions;
    private @Nullable UUID doneThrough;
    private Instant createdAt;

    @Override
    public BulkPriceChange toRecord() {
        return new BulkPriceChange(
                id,
                version,
                percent,
                effectiveFrom,
                filter,
                reason,
                actor,
                completed,
                subscriptions,
                doneThrough,
                createdAt);
    }

    @Override
    public void set(BulkPriceChange record) {
        id = record.id();
        version = record.version();
        percent = record.percent();
        effectiveFrom = record.effectiveFrom();
        filter = record.filter();
        reason = record.reason();
        actor = record.actor();
        completed = record.completed();
        subscriptions = record.subscriptions();
        doneThrough = record.doneThrough();
        createdAt = record.createdAt();
    }

    public static class FilterConverter extends JsonConverter<SubscriptionFilter> {
        public FilterConverter() {
            super(Json.MAPPER.constructType(SubscriptionFilter.class));
        }
    }
}
