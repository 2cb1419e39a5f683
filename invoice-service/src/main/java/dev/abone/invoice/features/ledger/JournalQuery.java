package dev.abone.invoice.features.ledger;

import dev.abone.invoice.model.ledger.Account;
import dev.abone.runtime.db.Filter;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The filters of the journal. */
public class JournalQuery {
    @QueryParam("customer_id")
    @Nullable
    UUID customerId;

    @QueryParam("invoice_id")
    @Nullable
    UUID invoiceId;

    @QueryParam("account")
    @Nullable
    Account account;

    @QueryParam("currency")
    @Nullable
    Currency currency;

    @QueryParam("from")
    @Nullable
    LocalDate from;

    @QueryParam("to")
    @Nullable
    LocalDate to;

    Filter filter() {
        return new Filter()
                .equal("customer_id", customerId)
                .equal("invoice_id", invoiceId)
                .where("? in (debit, credit)", account)
                .equal("currency", currency)
                .between("date", from, to);
    }
}
