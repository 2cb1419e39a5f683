package dev.abone.invoice.features.pdf;

import dev.abone.entities.RecordEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "letterhead")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class LetterheadEntity implements RecordEntity<Letterhead> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private @Nullable String logo;

    @Column(columnDefinition = "text")
    private @Nullable String template;

    @Override
    public Letterhead toRecord() {
        return new Letterhead(id, version, logo, template);
    }

    @Override
    public void set(Letterhead record) {
        id = record.id();
        version = record.version();
        logo = record.logo();
        template = record.template();
    }
}
