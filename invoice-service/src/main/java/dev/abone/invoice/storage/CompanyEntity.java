package dev.abone.invoice.storage;

import dev.abone.entities.CodeConverter;
import dev.abone.entities.JsonConverter;
import dev.abone.entities.JsonListConverter;
import dev.abone.entities.RecordEntity;
import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.currency.RateSource;
import jakarta.persistence.Column;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.hibernate.annotations.ColumnTransformer;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "company")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class CompanyEntity implements RecordEntity<Company> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private @Nullable String name;

    @Column(columnDefinition = "text")
    private @Nullable String taxNumber;

    @Column(columnDefinition = "text")
    private @Nullable String taxOffice;

    @Column(columnDefinition = "text")
    private @Nullable String address;

    @Column(columnDefinition = "text")
    private @Nullable String district;

    @Column(columnDefinition = "text")
    private @Nullable String city;

    @Column(columnDefinition = "text")
    private @Nullable String state;

    @Column(columnDefinition = "text")
    private String country;

    @Column(columnDefinition = "text")
    private @Nullable String email;

    @Column(columnDefinition = "text")
    private @Nullable String phone;

    @Column(columnDefinition = "text")
    private @Nullable String paymentInstructions;

    @Column(columnDefinition = "text")
    private @Nullable String footer;

    private int paymentTermsDays;

    @Column(columnDefinition = "text")
    private Currency baseCurrency;

    @Convert(converter = RateSourceConverter.class)
    @Column(columnDefinition = "text")
    private @Nullable RateSource rateSource;

    @Convert(converter = InactiveCurrenciesConverter.class)
    @Column(columnDefinition = "jsonb")
    @ColumnTransformer(read = "cast(inactive_currencies as text)", write = JsonConverter.AS_JSONB)
    private List<Currency> inactiveCurrencies;

    @Override
    public Company toRecord() {
        return new Company(
                id,
                version,
                name,
                taxNumber,
                taxOffice,
                address,
                district,
                city,
                state,
                country,
                email,
                phone,
                paymentInstructions,
                footer,
                paymentTermsDays,
                baseCurrency,
                rateSource,
                inactiveCurrencies);
    }

    @Override
    public void set(Company record) {
        id = record.id();
        version = record.version();
        name = record.name();
        taxNumber = record.taxNumber();
        taxOffice = record.taxOffice();
        address = record.address();
        district = record.district();
        city = record.city();
        state = record.state();
        country = record.country();
        email = record.email();
        phone = record.phone();
        paymentInstructions = record.paymentInstructions();
        footer = record.footer();
        paymentTermsDays = record.paymentTermsDays();
        baseCurrency = record.baseCurrency();
        rateSource = record.rateSource();
        inactiveCurrencies = record.inactiveCurrencies();
    }

    public static class RateSourceConverter extends CodeConverter<RateSource> {
        public RateSourceConverter() {
            super(RateSource.class);
        }
    }

    public static class InactiveCurrenciesConverter extends JsonListConverter<Currency> {
        public InactiveCurrenciesConverter() {
            super(Currency.class);
        }
    }
}
