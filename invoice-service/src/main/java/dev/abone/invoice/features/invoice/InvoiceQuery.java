package dev.abone.invoice.features.invoice;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.runtime.db.Filter;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The filters of the list of invoices. */
public class InvoiceQuery {
    @QueryParam("customer_id")
    @Nullable
    UUID customerId;

    @QueryParam("subscription_id")
    @Nullable
    UUID subscriptionId;

    @QueryParam("status")
    @Nullable
    InvoiceStatus status;

    @QueryParam("kind")
    @Nullable
    String kind;

    @QueryParam("rate_missing")
    @Nullable
    Boolean rateMissing;

    @QueryParam("number")
    @Nullable
    String number;

    @QueryParam("from")
    @Parameter(description = "The first issue date.")
    @Nullable
    LocalDate from;

    @QueryParam("to")
    @Parameter(description = "The last issue date.")
    @Nullable
    LocalDate to;

    Filter filterFor(Caller caller) {
        return Filter.ownedBy(caller)
                .equal("customer_id", customerId)
                .equal("subscription_id", subscriptionId)
                .equal("status", status)
                .equal("number", number)
                .equal("kind", kind)
                .equal("(status <> 'draft' and exchange_rate is null)", rateMissing)
                .where(caller.isStaff() ? "true" : "status <> 'draft'")
                .between("issue_date", from, to);
    }
}
