package dev.abone.payment.features.bankaccount;

import dev.abone.contracts.event.BankAccountData;
import dev.abone.entities.RecordEntity;
import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "bank_account")
@SuppressWarnings("NullAway.Init") // Hibernate fills the fields, or set does.
public class BankAccountEntity implements RecordEntity<BankAccountData> {
    @Id
    private UUID id;

    private long version;

    @Column(columnDefinition = "text")
    private String country;

    @Column(columnDefinition = "text")
    private @Nullable Currency currency;

    @Column(columnDefinition = "text")
    private String bankName;

    @Column(columnDefinition = "text")
    private String accountHolder;

    @Column(columnDefinition = "text")
    private @Nullable String iban;

    @Column(columnDefinition = "text")
    private @Nullable String accountNumber;

    @Column(columnDefinition = "text")
    private @Nullable String swift;

    @Column(columnDefinition = "text")
    private @Nullable String instructions;

    @Column(columnDefinition = "text")
    private @Nullable String qrCode;

    private boolean archived;

    @Override
    public BankAccountData toRecord() {
        return new BankAccountData(
                id,
                version,
                country,
                currency,
                bankName,
                accountHolder,
                iban,
                accountNumber,
                swift,
                instructions,
                qrCode,
                archived);
    }

    @Override
    public void set(BankAccountData record) {
        id = record.id();
        version = record.version();
        country = record.country();
        currency = record.currency();
        bankName = record.bankName();
        accountHolder = record.accountHolder();
        iban = record.iban();
        accountNumber = record.accountNumber();
        swift = record.swift();
        instructions = record.instructions();
        qrCode = record.qrCode();
        archived = record.archived();
    }
}
