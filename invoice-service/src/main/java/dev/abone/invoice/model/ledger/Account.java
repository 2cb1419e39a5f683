package dev.abone.invoice.model.ledger;

import dev.abone.values.code.Coded;
import dev.abone.values.code.CollectionMethod;

public enum Account implements Coded {
    CASH("Cash"),
    BANK("Bank"),
    PROVIDER_CLEARING("Provider clearing"),
    OTHER_FUNDS("Other funds"),
    RECEIVABLES("Receivables"),
    CUSTOMER_CREDIT("Customer credit"),
    REFUNDS_PAYABLE("Refunds payable"),
    VAT_PAYABLE("VAT payable"),
    REVENUE("Revenue"),
    PROVIDER_FEES("Provider fees"),
    BAD_DEBT("Bad debt");

    private final String title;

    Account(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Where money that was paid in that way lies. */
    public static Account receiving(CollectionMethod method) {
        return switch (method) {
            case CASH -> CASH;
            case BANK_TRANSFER -> BANK;
            case CARD -> PROVIDER_CLEARING;
            case CRYPTO, OTHER -> OTHER_FUNDS;
        };
    }
}
