package dev.abone.payment.features.payment;

import dev.abone.contracts.auth.Caller;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.runtime.db.Filter;
import dev.abone.values.code.CollectionMethod;
import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The filters of the list of payments. */
public class PaymentQuery {
    @QueryParam("invoice_id")
    @Nullable
    UUID invoiceId;

    @QueryParam("customer_id")
    @Nullable
    UUID customerId;

    @QueryParam("status")
    @Nullable
    PaymentStatus status;

    @QueryParam("method")
    @Nullable
    CollectionMethod method;

    @QueryParam("needs_review")
    @Nullable
    Boolean needsReview;

    @QueryParam("from")
    @Nullable
    LocalDate from;

    @QueryParam("to")
    @Nullable
    LocalDate to;

    Filter filterFor(Caller caller) {
        return Filter.ownedBy(caller)
                .equal("invoice_id", invoiceId)
                .equal("customer_id", customerId)
                .equal("status", status)
                .equal("method", method)
                .equal("needs_review", needsReview)
                .between("date", from, to);
    }
}
