package dev.abone.invoice.storage;

import dev.abone.entities.RecordEntity;
import dev.abone.invoice.model.tax.Exemption;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "tax_exemption")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class ExemptionEntity implements RecordEntity<Exemption> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private String type;

    @Column(columnDefinition = "text")
    private @Nullable String taxNumber;

    private @Nullable LocalDate validUntil;
    private boolean verified;

    @Column(columnDefinition = "text")
    private @Nullable String verifiedBy;

    private @Nullable Instant verifiedAt;

    @Override
    public Exemption toRecord() {
        return new Exemption(id, version, type, taxNumber, validUntil, verified, verifiedBy, verifiedAt);
    }

    @Override
    public void set(Exemption record) {
        id = record.id();
        version = record.version();
        type = record.type();
        taxNumber = record.taxNumber();
        validUntil = record.validUntil();
        verified = record.verified();
        verifiedBy = record.verifiedBy();
        verifiedAt = record.verifiedAt();
    }
}
