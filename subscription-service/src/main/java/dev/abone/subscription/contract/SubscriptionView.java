package dev.abone.subscription.contract;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.common.auth.Caller;
import dev.abone.common.money.Money;
import dev.abone.common.time.Period;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.Identified;
import dev.abone.common.value.Versioned;
import dev.abone.subscription.cadence.Alignment;
import dev.abone.subscription.cadence.Cycle;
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
        Cycle cycle,
        Alignment alignment,
        @Nullable Integer billingDay,
        LocalDate startDate,
        @Nullable LocalDate billFrom,
        boolean prorateFirstPeriod,
        @Nullable Period currentPeriod,
        Currency currency,
        List<Item> items,
        @Nullable BigDecimal vatRate,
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
        @Nullable LocalDate endsOn,
        @Nullable String endReason,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String soldBy,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String managedBy,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String notes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String setupNotes,
        Instant createdAt)
        implements Versioned {

    record Names(
            UUID id,
            String customerName,
            @Nullable String siteName,
            @Nullable String accountNo) implements Identified {}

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
                .items(s.items())
                .vatRate(s.vatRate())
                .subtotal(s.subtotal())
                .tax(s.tax())
                .total(s.total())
                .collection(s.collection())
                .paymentMethodId(s.paymentMethodId())
                .dunningPolicy(s.dunningPolicy())
                .fiscalInvoice(s.fiscalInvoice())
                .pause(s.pause())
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
