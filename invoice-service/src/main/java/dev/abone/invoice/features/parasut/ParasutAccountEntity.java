package dev.abone.invoice.features.parasut;

import dev.abone.entities.RecordEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "parasut_account")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class ParasutAccountEntity implements RecordEntity<ParasutAccount> {
    @Id
    private UUID id;

    private long version;
    private boolean active;
    private @Nullable LocalDate since;
    private @Nullable Long companyId;
    private @Nullable Long accountId;
    private @Nullable Long cashAccountId;
    private @Nullable Long cardAccountId;
    private @Nullable Long usdAccountId;
    private @Nullable Long eurAccountId;
    private @Nullable Long gbpAccountId;

    @Column(columnDefinition = "text")
    private String productCode;

    @Column(columnDefinition = "text")
    private @Nullable String internetSaleUrl;

    private boolean roundDown;

    @Column(columnDefinition = "text")
    private @Nullable String sealedSecrets;

    @Override
    public ParasutAccount toRecord() {
        return new ParasutAccount(
                id,
                version,
                active,
                since,
                companyId,
                accountId,
                cashAccountId,
                cardAccountId,
                usdAccountId,
                eurAccountId,
                gbpAccountId,
                productCode,
                internetSaleUrl,
                roundDown,
                sealedSecrets);
    }

    @Override
    public void set(ParasutAccount record) {
        id = record.id();
        version = record.version();
        active = record.active();
        since = record.since();
        companyId = record.companyId();
        accountId = record.accountId();
        cashAccountId = record.cashAccountId();
        cardAccountId = record.cardAccountId();
        usdAccountId = record.usdAccountId();
        eurAccountId = record.eurAccountId();
        gbpAccountId = record.gbpAccountId();
        productCode = record.productCode();
        internetSaleUrl = record.internetSaleUrl();
        roundDown = record.roundDown();
        sealedSecrets = record.sealedSecrets();
    }
}
