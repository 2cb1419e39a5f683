package dev.abone.invoice.storage;

import dev.abone.entities.CodeConverter;
import dev.abone.entities.JsonConverter;
import dev.abone.entities.JsonListConverter;
import dev.abone.entities.RecordEntity;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;

@Entity
@Table(name = "fiscal_settings")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class FiscalSettingsEntity implements RecordEntity<FiscalSettings> {
    @Id
    private UUID id;

    private long version;

    @Convert(converter = IssueOnConverter.class)
    @Column(columnDefinition = "text")
    private FiscalSettings.Occasion issueOn;

    private boolean alerts;
    private int warningDays;

    @Convert(converter = RecipientsConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(recipients as text)", write = JsonConverter.AS_JSONB)
    private List<String> recipients;

    @Convert(converter = ScenarioConverter.class)
    @Column(columnDefinition = "text")
    private FiscalSettings.Scenario scenario;

    @Column(columnDefinition = "text")
    private String series;

    @Column(columnDefinition = "text")
    private String returnSeries;

    @Column(columnDefinition = "text")
    private String zeroVatReason;

    @Column(columnDefinition = "text")
    private String exemptionCode;

    private boolean unknownBuyerIsConsumer;

    @Override
    public FiscalSettings toRecord() {
        return new FiscalSettings(
                id,
                version,
                issueOn,
                alerts,
                warningDays,
                recipients,
                scenario,
                series,
                returnSeries,
                zeroVatReason,
                exemptionCode,
                unknownBuyerIsConsumer);
    }

    @Override
    public void set(FiscalSettings record) {
        id = record.id();
        version = record.version();
        issueOn = record.issueOn();
        alerts = record.alerts();
        warningDays = record.warningDays();
        recipients = record.recipients();
        scenario = record.scenario();
        series = record.series();
        returnSeries = record.returnSeries();
        zeroVatReason = record.zeroVatReason();
        exemptionCode = record.exemptionCode();
        unknownBuyerIsConsumer = record.unknownBuyerIsConsumer();
    }

    public static class IssueOnConverter extends CodeConverter<FiscalSettings.Occasion> {
        public IssueOnConverter() {
            super(FiscalSettings.Occasion.class);
        }
    }

    public static class RecipientsConverter extends JsonListConverter<String> {
        public RecipientsConverter() {
            super(String.class);
        }
    }

    public static class ScenarioConverter extends CodeConverter<FiscalSettings.Scenario> {
        public ScenarioConverter() {
            super(FiscalSettings.Scenario.class);
        }
    }
}
