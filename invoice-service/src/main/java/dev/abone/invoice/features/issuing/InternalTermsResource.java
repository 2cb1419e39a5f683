package dev.abone.invoice.features.issuing;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.HeldCoupon;
import dev.abone.contracts.event.TaxFactors;
import dev.abone.contracts.peer.Forecast;
import dev.abone.contracts.peer.InvoicingTerms;
import dev.abone.invoice.model.coupon.Coupon;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.rules.billing.ForecastRules;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.invoice.storage.Coupons;
import dev.abone.invoice.storage.Taxes;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells the subscription service how a subscription will be taxed, and takes up its coupon. */
@Internal
@PermitAll
@Path("/internal/subscription-terms")
public class InternalTermsResource {
    private final Database database;
    private final IssueBills bills;

    InternalTermsResource(Database database, IssueBills bills) {
        this.database = database;
        this.bills = bills;
    }

    @POST
    public Uni<InvoicingTerms> agree(InvoicingTerms.Request request) {
        return database.transaction(
                request.caller(),
                tx -> checkCurrency(tx, request)
                        .call(() -> bills.carryOut(tx, requireNonNullElse(request.sent(), List.of())))
                        .chain(() -> takeCoupon(tx, request))
                        .chain(use -> taxFactors(tx, request)
                                .map(factors -> new InvoicingTerms(
                                        factors, use.map(HeldCoupon::code).orElse(null), use.orElse(null)))));
    }

    /** Stores nothing. */
    @POST
    @Path("/trial")
    public Uni<InvoicingTerms.TrialResult> tryOut(InvoicingTerms.Trial trial) {
        InvoicingTerms.Request request = trial.terms();
        return database.transaction(
                request.caller(),
                tx -> checkCurrency(tx, request)
                        .chain(() -> checkCoupon(tx, request))
                        .chain(coupon -> forecasts(tx, trial, coupon))
                        .chain(forecasts -> taxFactors(tx, request)
                                .map(factors -> new InvoicingTerms.TrialResult(factors, forecasts))));
    }

    private static Uni<List<Forecast>> forecasts(Tx tx, InvoicingTerms.Trial trial, Optional<Coupon> coupon) {
        InvoicingTerms.Request terms = trial.terms();
        return InternalForecastResource.booksFor(tx, List.of(trial.bills())).map(books -> {
            coupon.ifPresent(found ->
                    books.suppose(CouponUse.of(found, terms.customerId(), terms.subscriptionId(), null, tx.today())));
            return ForecastRules.of(books, trial.bills(), tx.today());
        });
    }

    private static Uni<?> checkCurrency(Tx tx, InvoicingTerms.Request request) {
        return tx.only(BusinessSettings.COMPANY)
                .map(company -> request.isNew() ? company.requireActive(request.currency()) : request.currency());
    }

    private static Uni<TaxFactors> taxFactors(Tx tx, InvoicingTerms.Request request) {
        return Taxes.load(tx, List.of(request.customerId()))
                .map(taxes -> taxes.policyFor(request.customerId(), request.country(), request.state(), tx.today())
                        .factors(request.vatRate()));
    }

    private static Uni<Optional<HeldCoupon>> takeCoupon(Tx tx, InvoicingTerms.Request request) {
        return checkCoupon(tx, request)
                .chain(coupon -> coupon.isEmpty()
                        ? Unis.of(Optional.<HeldCoupon>empty())
                        : Coupons.useOnSubscription(tx, coupon.get(), request.customerId(), request.subscriptionId())
                                .map(use -> Optional.of(use.asHeld())));
    }

    private static Uni<Optional<Coupon>> checkCoupon(Tx tx, InvoicingTerms.Request request) {
        if (request.couponCode() == null) {
            return Unis.of(Optional.empty());
        }
        List<Charge> charges = Stream.of(BillData.Line.SUBSCRIPTION, BillData.Line.ADD_ON)
                .flatMap(category -> Coupon.Purchase.of(
                        category.equals(BillData.Line.ADD_ON) ? request.addOns() : request.items(), category, null)
                        .charges()
                        .stream())
                .toList();
        return Coupons.check(
                        tx,
                        request.couponCode(),
                        request.customerId(),
                        new Coupon.Purchase(request.currency(), charges, request.planId()))
                .map(Optional::of);
    }
}
