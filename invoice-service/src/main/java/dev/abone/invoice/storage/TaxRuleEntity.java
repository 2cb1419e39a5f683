package dev.abone.invoice.storage;

import dev.abone.entities.RecordEntity;
import dev.abone.invoice.model.tax.TaxRule;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "tax_rule")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class TaxRuleEntity implements RecordEntity<TaxRule> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private String name;

    @Column(columnDefinition = "text")
    private String country;

    @Column(columnDefinition = "text")
    private @Nullable String state;

    private BigDecimal rate;
    private boolean inclusive;
    private boolean compound;
    private int priority;
    private @Nullable LocalDate validFrom;
    private @Nullable LocalDate validUntil;
    private boolean active;

    @Override
    public TaxRule toRecord() {
        return new TaxRule(
                id, version, name, country, state, rate, inclusive, compound, priority, validFrom, validUntil, active);
    }

    @Override
    public void set(TaxRule record) {
        id = record.id();
        version = record.version();
        name = record.name();
        country = record.country();
        state = record.state();
        rate = record.rate();
        inclusive = record.inclusive();
        compound = record.compound();
        priority = record.priority();
        validFrom = record.validFrom();
        validUntil = record.validUntil();
        active = record.active();
    }
}
