package dev.abone.invoice.features.finding;

import dev.abone.contracts.reconcile.CouponReturn;
import dev.abone.contracts.reconcile.Finding;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;

/** What is booked against the rules, for a thousand customers at a time. */
@Internal
@PermitAll
@Path("/internal/findings")
public class InternalFindingResource {
    private final Database database;
    private final CreditSearch credits;
    private final FeeSearch fees;
    private final CouponSearch coupons;

    record Customer(UUID id) {}

    InternalFindingResource(Database database, CreditSearch credits, FeeSearch fees, CouponSearch coupons) {
        this.database = database;
        this.credits = credits;
        this.fees = fees;
        this.coupons = coupons;
    }

    @POST
    public Uni<Finding.Batch> find(Finding.Scope scope) {
        Filter filter = new Filter().where("id > ?", scope.after()).where("id = any(?)", scope.customerIds());
        String page =
                "select id from customer where " + filter.sql() + " order by id limit " + Finding.Scope.MOST_CUSTOMERS;
        return database.patient()
                .query(Customer.class, page, filter.values())
                .map(found -> found.stream().map(Customer::id).toList())
                .chain(ids -> among(ids)
                        .map(found -> new Finding.Batch(
                                found, ids.size() < Finding.Scope.MOST_CUSTOMERS ? null : ids.get(ids.size() - 1))));
    }

    /** False where the use is no finding any more. */
    @POST
    @Path("/coupon-returns")
    public Uni<Boolean> giveBack(CouponReturn request) {
        return coupons.giveBack(request.caller(), request.customerId(), request.useId());
    }

    private Uni<List<Finding>> among(List<UUID> customerIds) {
        return Uni.join()
                .all(List.of(credits.among(customerIds), fees.among(customerIds), coupons.among(customerIds)))
                .andFailFast()
                .map(lists -> lists.stream().flatMap(List::stream).toList());
    }
}
