package dev.abone.subscription.features.subscription;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.BillData;
import dev.abone.subscription.model.cadence.Alignment;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Access;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.Pause;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.subscription.model.subscription.ScheduledChange;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.model.subscription.SubscriptionType;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** {@code cost}, {@code profit} and {@code margin} are for admins; the people and notes are for staff. */
@RecordBuilder
@Schema(name = "Subscription")
public record SubscriptionView(
        UUID id,
        long version,
        UUID customerId,
        String customerName,
        @Nullable UUID siteId,
        @Nullable String siteName,
        @Nullable String accountNo,
        SubscriptionStatus status,
        Access access,
        @Nullable SubscriptionType type,
        @Nullable UUID planId,
        @Nullable PlanTerms plan,
        Cycle cycle,
        Alignment alignment,
        @Nullable Integer billingDay,
        LocalDate startDate,
        @Nullable LocalDate billFrom,
        boolean prorateFirstPeriod,
        @Nullable Period currentPeriod,
        @Nullable LocalDate trialEnd,

        @Schema(description = "In the trial or the current period, today included.")
        long daysLeft,

        @Nullable Long trialDaysLeft,
        Currency currency,
        List<Item> items,
        List<AddOn> addOns,

        @Schema(description = "Charges and credits that wait for the next invoice.")
        List<BillData.Line> pendingLines,

        @Nullable BigDecimal vatRate,
        @Nullable String couponCode,
        Money subtotal,
        Money tax,
        Money total,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Money cost,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Money profit,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Money margin,
        CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        String dunningPolicy,
        boolean fiscalInvoice,
        @Nullable Pause pause,
        @Nullable LocalDate suspendedSince,
        @Nullable WaitingChange scheduledChange,
        List<WaitingRise> priceChanges,

        @Schema(description = "Only in the answer to renew.") @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
        UUID renewalInvoiceId,

        boolean autoRenew,
        boolean cancelAtPeriodEnd,
        @Nullable LocalDate endsOn,
        @Nullable String endReason,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String soldBy,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String managedBy,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String notes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String setupNotes,
        Instant createdAt)
        implements Entity, SubscriptionViewBuilder.With {

    /** A plan change that waits for its date, or, with an invoice, for that to be paid. */
    public record WaitingChange(
            @Nullable UUID planId,
            @Nullable String planCode,
            Cycle cycle,
            PlanChangeMode mode,
            @Nullable LocalDate effectiveDate,
            @Nullable UUID invoiceId) {
        static @Nullable WaitingChange of(Subscription s) {
            if (s.restart() != null) {
                return of(
                        s.restart().offer(),
                        PlanChangeMode.RESTART,
                        null,
                        s.restart().invoiceId());
            }
            ScheduledChange change = s.scheduledChange();
            return change == null ? null : of(change.offer(), change.mode(), change.effectiveDate(s), null);
        }

        private static WaitingChange of(
                Offer offer, PlanChangeMode mode, @Nullable LocalDate date, @Nullable UUID invoiceId) {
            return new WaitingChange(
                    offer.planId(),
                    offer.plan() == null ? null : offer.plan().code(),
                    offer.cycle(),
                    mode,
                    date,
                    invoiceId);
        }
    }

    public record WaitingRise(LocalDate effectiveFrom, BigDecimal percent) {}

    record Names(
            String customerName,
            @Nullable String siteName,
            @Nullable String accountNo) {}

    static SubscriptionView of(Subscription s, Names names, Caller caller, LocalDate today) {
        SubscriptionViewBuilder view = SubscriptionViewBuilder.builder()
                .id(s.id())
                .version(s.version())
                .customerId(s.customerId())
                .customerName(names.customerName())
                .siteId(s.siteId())
                .siteName(names.siteName())
                .accountNo(names.accountNo())
                .status(s.status())
                .access(s.status().access())
                .type(s.type())
                .cycle(s.cycle())
                .alignment(s.alignment())
                .billingDay(s.billingDay())
                .startDate(s.startDate())
                .billFrom(s.billFrom())
                .prorateFirstPeriod(s.prorateFirstPeriod())
                .currentPeriod(s.currentPeriod(today))
                .currency(s.currency())
                .planId(Offer.current(s).planId())
                .plan(s.plan())
                .trialEnd(s.trialEnd())
                .daysLeft(s.daysLeft(today))
                .trialDaysLeft(s.status() == SubscriptionStatus.TRIALING ? s.daysLeft(today) : null)
                .items(s.items())
                .addOns(s.addOns().stream()
                        .filter(addOn -> addOn.status() != AddOn.Status.ENDED)
                        .toList())
                .pendingLines(s.pendingLines().stream().map(PendingLine::line).toList())
                .vatRate(s.vatRate())
                .couponCode(s.couponCode())
                .subtotal(s.subtotal())
                .tax(s.tax())
                .total(s.total())
                .collection(s.collection())
                .paymentMethodId(s.paymentMethodId())
                .dunningPolicy(s.dunningPolicy())
                .fiscalInvoice(s.fiscalInvoice())
                .pause(s.pause())
                .suspendedSince(s.suspension() == null ? null : s.suspension().since())
                .scheduledChange(WaitingChange.of(s))
                .priceChanges(s.priceRises().stream()
                        .map(rise -> new WaitingRise(rise.from(), rise.percent()))
                        .toList())
                .autoRenew(s.autoRenew())
                .cancelAtPeriodEnd(s.cancelAtPeriodEnd())
                .endsOn(s.endsOn())
                .endReason(s.endReason())
                .createdAt(s.createdAt());
        if (caller.isStaff()) {
            view.soldBy(s.soldBy()).managedBy(s.managedBy()).notes(s.notes()).setupNotes(s.setupNotes());
        }
        if (caller.isAdmin()) {
            view.cost(s.cost()).profit(s.profit()).margin(s.margin());
        }
        return view.build();
    }
}
