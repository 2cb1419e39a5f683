package dev.abone.subscription.storage;

import dev.abone.entities.CodeConverter;
import dev.abone.entities.RecordEntity;
import dev.abone.subscription.model.selfservice.SelfServiceRules;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.UUID;

@Entity
@Table(name = "self_service")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class SelfServiceEntity implements RecordEntity<SelfServiceRules> {
    @Id
    private UUID id;

    private long version;

    @Convert(converter = WayConverter.class)
    @Column(columnDefinition = "text")
    private SelfServiceRules.Way planChange;

    @Convert(converter = WayConverter.class)
    @Column(columnDefinition = "text")
    private SelfServiceRules.Way pause;

    @Convert(converter = WayConverter.class)
    @Column(columnDefinition = "text")
    private SelfServiceRules.Way resume;

    @Convert(converter = WayConverter.class)
    @Column(columnDefinition = "text")
    private SelfServiceRules.Way cancel;

    @Convert(converter = WayConverter.class)
    @Column(columnDefinition = "text")
    private SelfServiceRules.Way addOn;

    @Convert(converter = WayConverter.class)
    @Column(columnDefinition = "text")
    private SelfServiceRules.Way extension;

    @Override
    public SelfServiceRules toRecord() {
        return new SelfServiceRules(id, version, planChange, pause, resume, cancel, addOn, extension);
    }

    @Override
    public void set(SelfServiceRules record) {
        id = record.id();
        version = record.version();
        planChange = record.planChange();
        pause = record.pause();
        resume = record.resume();
        cancel = record.cancel();
        addOn = record.addOn();
        extension = record.extension();
    }

    public static class WayConverter extends CodeConverter<SelfServiceRules.Way> {
        public WayConverter() {
            super(SelfServiceRules.Way.class);
        }
    }
}
