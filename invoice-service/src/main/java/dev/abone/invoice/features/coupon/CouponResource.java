package dev.abone.invoice.features.coupon;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.coupon.Coupon;
import dev.abone.invoice.storage.Coupons;
import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.entity.Ids;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/coupons")
@Tag(name = "Coupons")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class CouponResource {
    public record CouponCheck(
            @NotBlank @Size(max = Limits.CODE) String code,
            @NotNull UUID customerId,

            @Schema(description = "The customer's by default.") @Nullable
            Currency currency,

            @NotNull @PositiveOrZero BigDecimal amount,
            @Nullable UUID planId,

            @Schema(description = "subscription by default.") @Size(max = Limits.CODE) @Nullable
            String category)
            implements Input {}

    public record CouponWorth(
            String code,
            Currency currency,
            Money discount,
            Coupon.Lasts duration,
            @Nullable Integer durationMonths) {}

    @Schema(name = "CouponUse")
    public record UseView(
            UUID id,
            UUID customerId,
            @Nullable UUID subscriptionId,
            @Nullable UUID invoiceId,
            LocalDate date,
            boolean replaced,

            @Schema(description = "It no longer counts against the limits: no invoice stands that it discounted.")
            boolean returned) {}

    private final Requests requests;
    private final Database database;
    private final LocalCustomerCopy customers;

    CouponResource(Requests requests, Database database, LocalCustomerCopy customers) {
        this.requests = requests;
        this.database = database;
        this.customers = customers;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed(ADMIN)
    @Operation(summary = "Create a coupon")
    public Uni<Coupon> create(CouponInput input) {
        return requests.create(tx ->
                stored(tx, tx.create(Coupons.TABLE, input.toCoupon(Ids.next(), 1, 0, tx.now()), "coupon.created")));
    }

    @GET
    @Operation(summary = "List coupons")
    public Uni<Page<Coupon>> list(
            @QueryParam("code") @Nullable String code,
            @QueryParam("active") @Nullable Boolean active,
            @BeanParam PageRequest page) {
        return database.page(
                Coupons.TABLE,
                new Filter().where("code_key(code) = code_key(?)", code).equal("active", active),
                page);
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a coupon")
    public Uni<Coupon> read(UUID id) {
        return database.get(Coupons.TABLE, id);
    }

    @PATCH
    @Path("/{id}")
    @RolesAllowed(ADMIN)
    @Operation(
            summary = "Change a coupon, or switch it off",
            description = "Subscriptions that have it keep it as it was.")
    public Uni<Coupon> update(UUID id, @Schema(implementation = CouponInput.class) Patch patch) {
        return requests.change(tx -> tx.edit(
                        Coupons.TABLE,
                        id,
                        c -> patch.applyTo(c, CouponInput.class).toCoupon(id, c.version(), c.uses(), c.createdAt()))
                .chain(coupon -> stored(tx, coupon)));
    }

    @GET
    @Path("/{id}/uses")
    @Operation(summary = "List where a coupon has been used")
    public Uni<Page<UseView>> uses(UUID id, @BeanParam PageRequest request) {
        return database.get(Coupons.TABLE, id)
                .chain(() -> database.page(Coupons.USES, new Filter().equal("coupon_id", id), request))
                .map(page -> page.map(use -> new UseView(
                        use.id(),
                        use.customerId(),
                        use.subscriptionId(),
                        use.invoiceId(),
                        use.date(),
                        use.replaced(),
                        use.returned())));
    }

    @POST
    @Path("/validate")
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(
            summary = "What a code would take off, without using it",
            description = "One that cannot be used is a 422 with the cause.")
    public Uni<CouponWorth> validate(CouponCheck input) {
        return customers
                .get(requests.caller(), input.customerId())
                .map(customer -> purchaseOf(input, requireNonNullElse(input.currency(), customer.currency())))
                .chain(purchase -> requests.change(tx -> Coupons.check(tx, input.code(), input.customerId(), purchase)
                        .map(coupon -> worth(coupon, purchase))));
    }

    private static Coupon.Purchase purchaseOf(CouponCheck input, Currency currency) {
        return Coupon.Purchase.of(
                Money.given("amount", input.amount(), currency),
                requireNonNullElse(input.category(), BillData.Line.SUBSCRIPTION),
                input.planId());
    }

    private static CouponWorth worth(Coupon coupon, Coupon.Purchase purchase) {
        return new CouponWorth(
                coupon.code(),
                purchase.currency(),
                coupon.discount()
                        .spreadOver(purchase.currency(), purchase.charges())
                        .get(0),
                coupon.duration(),
                coupon.durationMonths());
    }

    private static Uni<Coupon> stored(Tx tx, Coupon coupon) {
        return Constraints.refusing(
                        "coupon_code",
                        () -> Problem.conflict("code_taken", "Another coupon has this code."),
                        tx.flush())
                .replaceWith(coupon);
    }
}
