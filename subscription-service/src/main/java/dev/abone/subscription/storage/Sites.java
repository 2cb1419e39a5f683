package dev.abone.subscription.storage;

import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Patch;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.model.customer.SiteInput;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

@Singleton
public class Sites {
    public static final Table<Site> TABLE = Table.of("site", Site.class);

    /** The site that a request names for a customer, if it names one. */
    public static Uni<Optional<Site>> named(Tx tx, @Nullable UUID siteId, UUID customerId) {
        if (siteId == null) {
            return Unis.of(Optional.empty());
        }
        return tx.getOwn(tx.caller(), TABLE, siteId).map(site -> {
            if (!site.customerId().equals(customerId)) {
                throw Problem.invalid("site_id", "is a site of another customer");
            }
            return Optional.of(site);
        });
    }

    public Uni<Site> create(Tx tx, UUID customerId, SiteInput input) {
        return tx.getOwn(tx.caller(), Customers.TABLE, customerId)
                .invoke(Customer::requirePresent)
                .map(customer -> tx.create(TABLE, input.toSite(Ids.next(), 1, customerId, tx.now()), "site.created"))
                .call(() -> stored(tx));
    }

    public Uni<Site> update(Tx tx, UUID id, Patch patch) {
        return tx.lockOwn(TABLE, id)
                .map(site -> tx.change(TABLE, site, edited(site, patch), "site.updated"))
                .call(() -> stored(tx));
    }

    private static Site edited(Site site, Patch patch) {
        return patch.applyTo(site, SiteInput.class)
                .toSite(site.id(), site.version(), site.customerId(), site.createdAt());
    }

    private static Uni<Void> stored(Tx tx) {
        Supplier<Problem> taken =
                () -> Problem.conflict("account_no_taken", "The customer has another site with this account_no.");
        return Constraints.refusing("site_account_no", taken, tx.flush());
    }
}
