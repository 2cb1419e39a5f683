package dev.abone.subscription.storage;

import dev.abone.entities.RecordEntity;
import dev.abone.subscription.model.usagecredit.CreditPack;
import dev.abone.values.money.Money;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "credit_pack")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class CreditPackEntity implements RecordEntity<CreditPack> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private String name;

    private long credits;

    @Column(columnDefinition = "text")
    private Currency currency;

    private BigDecimal price;

    @Column(columnDefinition = "text")
    private @Nullable String country;

    private boolean archived;
    private Instant createdAt;

    @Override
    public CreditPack toRecord() {
        return new CreditPack(
                id, version, name, credits, currency, new Money(price, currency), country, archived, createdAt);
    }

    @Override
    public void set(CreditPack record) {
        id = record.id();
        version = record.version();
        name = record.name();
        credits = record.credits();
        currency = record.currency();
        price = record.price().amount();
        country = record.country();
        archived = record.archived();
        createdAt = record.createdAt();
    }
}
