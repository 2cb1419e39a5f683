package dev.abone.payment.model.report;

import dev.abone.values.code.Coded;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

@Schema(name = "ProviderTransactionKind")
public enum TransactionKind implements Coded {
    PAYMENT,
    REFUND,
    DISPUTE,
    /** A charge of the provider's that belongs to no payment. */
    FEE,
    OTHER
}
