package dev.abone.subscription.features.plan;

import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.db.Filter;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.Subscription;
import jakarta.ws.rs.QueryParam;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The filters of the list of plans. */
public class PlanQuery {
    @QueryParam("customer_id")
    @Parameter(
            description =
                    "Lists the plans of this customer's country, each with its relation to theirs. A customer's token implies it.")
    @Nullable
    UUID customerId;

    @QueryParam("subscription_id")
    @Parameter(
            description =
                    "Which of the customer's subscriptions to compare with. The newest that has a plan, by default.")
    @Nullable
    UUID subscriptionId;

    @QueryParam("country")
    @Nullable
    String country;

    @QueryParam("currency")
    @Nullable
    Currency currency;

    @QueryParam("archived")
    @Nullable
    Boolean archived;

    Filter filterFor(Caller caller, Optional<Customer> customer, Optional<Subscription> held) {
        caller.requireStaffFor("archived", archived);
        Filter filter = new Filter()
                .where("country is null or country = ?", country)
                .where(
                        "country is null or country = ?",
                        customer.map(Customer::country).orElse(null))
                .equal("currency", currency);
        // A subscriber still sees their own plan after it has been archived.
        UUID own =
                held.map(subscription -> Offer.current(subscription).planId()).orElse(null);
        return own == null
                ? filter.equal("archived", Boolean.TRUE.equals(archived))
                : filter.where("not archived or id = ?", own);
    }
}
