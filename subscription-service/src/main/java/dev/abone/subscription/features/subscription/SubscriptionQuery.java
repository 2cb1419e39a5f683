package dev.abone.subscription.features.subscription;

import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.db.Filter;
import dev.abone.subscription.model.subscription.SubscriptionFilter;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.model.subscription.SubscriptionType;
import dev.abone.subscription.storage.Search;
import dev.abone.values.code.CollectionMethod;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The filters of the list of subscriptions. */
public class SubscriptionQuery {
    private static final String MATCHES =
            "customer_id in (select id from customer where %1$s) or site_id in (select id from site where %1$s)"
                    .formatted(Search.MATCHES);

    @QueryParam("search")
    @Parameter(description = "Words from the customer's name, the site's name or the account number.")
    @Nullable
    String search;

    @QueryParam("status")
    @Nullable
    SubscriptionStatus status;

    @QueryParam("type")
    @Nullable
    SubscriptionType type;

    @QueryParam("collection")
    @Nullable
    CollectionMethod collection;

    @QueryParam("managed_by")
    @Nullable
    String managedBy;

    @QueryParam("customer_id")
    @Nullable
    UUID customerId;

    @QueryParam("site_id")
    @Nullable
    UUID siteId;

    @QueryParam("plan_id")
    @Nullable
    UUID planId;

    Filter filterFor(Caller caller) {
        caller.requireStaffFor("managed_by", managedBy);
        return filter(new SubscriptionFilter(
                        search, status, type, collection, managedBy, customerId, siteId, planId, null, null))
                .equal("customer_id", caller.customerId());
    }

    public static Filter filter(SubscriptionFilter wanted) {
        Filter filter = new Filter()
                .where("deleted_at is null")
                .equal("status", wanted.status())
                .equal("type", wanted.type())
                .equal("collection", wanted.collection())
                .equal("managed_by", wanted.managedBy())
                .equal("customer_id", wanted.customerId())
                .equal("site_id", wanted.siteId())
                .equal("(plan ->> 'id')::uuid", wanted.planId())
                .equal("currency", wanted.currency())
                .where("start_date < ?", wanted.startedBefore());
        Search.words(wanted.search()).forEach(word -> filter.where(MATCHES, word));
        return filter;
    }
}
