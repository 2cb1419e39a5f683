package dev.abone.payment.features.provider;

import dev.abone.entities.CodeConverter;
import dev.abone.entities.JsonConverter;
import dev.abone.entities.RecordEntity;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.json.Json;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "provider")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class ProviderEntity implements RecordEntity<ProviderAccount> {
    @Id
    private UUID id;

    private long version;

    @Convert(converter = NameConverter.class)
    @Column(columnDefinition = "text")
    private ProviderName name;

    private boolean active;

    private boolean isDefault;

    private boolean testMode;

    @Column(columnDefinition = "text")
    private @Nullable String sealedCredentials;

    private BigDecimal feePercent;

    @Convert(converter = FeesConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(fixed_fees as text)", write = JsonConverter.AS_JSONB)
    private Map<String, BigDecimal> fixedFees;

    private @Nullable Integer requestsPerMinute;

    @Column(columnDefinition = "text")
    private @Nullable String account;

    private int mostInstalments;

    private @Nullable LocalDate reconcileFrom;

    @Override
    public ProviderAccount toRecord() {
        return new ProviderAccount(
                id,
                version,
                name,
                active,
                isDefault,
                testMode,
                sealedCredentials,
                feePercent,
                fixedFees,
                requestsPerMinute,
                account,
                mostInstalments,
                reconcileFrom);
    }

    @Override
    public void set(ProviderAccount record) {
        id = record.id();
        version = record.version();
        name = record.name();
        active = record.active();
        isDefault = record.isDefault();
        testMode = record.testMode();
        sealedCredentials = record.sealedCredentials();
        feePercent = record.feePercent();
        fixedFees = record.fixedFees();
        requestsPerMinute = record.requestsPerMinute();
        account = record.account();
        mostInstalments = record.mostInstalments();
        reconcileFrom = record.reconcileFrom();
    }

    public static class NameConverter extends CodeConverter<ProviderName> {
        public NameConverter() {
            super(ProviderName.class);
        }
    }

    public static class FeesConverter extends JsonConverter<Map<String, BigDecimal>> {
        public FeesConverter() {
            super(Json.MAPPER.getTypeFactory().constructMapType(Map.class, String.class, BigDecimal.class));
        }
    }
}
