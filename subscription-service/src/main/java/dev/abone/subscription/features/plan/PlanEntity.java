package dev.abone.subscription.features.plan;

import dev.abone.entities.JsonConverter;
import dev.abone.entities.JsonListConverter;
import dev.abone.entities.RecordEntity;
import dev.abone.runtime.json.Json;
import dev.abone.subscription.model.plan.Plan;
import dev.abone.values.money.Money;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "plan")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class PlanEntity implements RecordEntity<Plan> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private String code;

    @Column(columnDefinition = "text")
    private String name;

    @Column(columnDefinition = "text")
    private @Nullable String description;

    @Column(columnDefinition = "text")
    private @Nullable String country;

    @Column(columnDefinition = "text")
    private Currency currency;

    @Convert(converter = PricesConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(prices as text)", write = JsonConverter.AS_JSONB)
    private Map<String, BigDecimal> prices;

    private int trialDays;

    @Column(columnDefinition = "text")
    private @Nullable String dunningPolicy;

    private @Nullable Integer graceDays;

    @Convert(converter = LimitsConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(limits as text)", write = JsonConverter.AS_JSONB)
    private Map<String, Long> limits;

    @Convert(converter = FeaturesConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(features as text)", write = JsonConverter.AS_JSONB)
    private List<String> features;

    private long quota;
    private boolean archived;
    private Instant createdAt;

    @Override
    public Plan toRecord() {
        return new Plan(
                id,
                version,
                code,
                name,
                description,
                country,
                currency,
                eachPrice(prices, amount -> new Money(amount, currency)),
                trialDays,
                dunningPolicy,
                graceDays,
                limits,
                features,
                quota,
                archived,
                createdAt);
    }

    @Override
    public void set(Plan record) {
        id = record.id();
        version = record.version();
        code = record.code();
        name = record.name();
        description = record.description();
        country = record.country();
        currency = record.currency();
        prices = eachPrice(record.prices(), Money::amount);
        trialDays = record.trialDays();
        dunningPolicy = record.dunningPolicy();
        graceDays = record.graceDays();
        limits = record.limits();
        features = record.features();
        quota = record.quota();
        archived = record.archived();
        createdAt = record.createdAt();
    }

    /** Keeps the order, which answers and audit rows show. */
    private static <A, B> Map<String, B> eachPrice(Map<String, A> byCycle, Function<A, B> convert) {
        Map<String, B> converted = new LinkedHashMap<>();
        byCycle.forEach((cycle, price) -> converted.put(cycle, convert.apply(price)));
        return converted;
    }

    public static class PricesConverter extends JsonConverter<Map<String, BigDecimal>> {
        public PricesConverter() {
            super(Json.MAPPER.getTypeFactory().constructMapType(Map.class, String.class, BigDecimal.class));
        }
    }

    public static class LimitsConverter extends JsonConverter<Map<String, Long>> {
        public LimitsConverter() {
            super(Json.MAPPER.getTypeFactory().constructMapType(Map.class, String.class, Long.class));
        }
    }

    public static class FeaturesConverter extends JsonListConverter<String> {
        public FeaturesConverter() {
            super(String.class);
        }
    }
}
