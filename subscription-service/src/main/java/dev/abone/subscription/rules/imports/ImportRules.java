package dev.abone.subscription.rules.imports;

import dev.abone.contracts.event.ImportedPayment;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.sheets.Misread;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.Coverage;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.model.subscription.Amounts;
import dev.abone.subscription.model.subscription.ItemInput;
import dev.abone.subscription.model.subscription.NewSubscription;
import dev.abone.subscription.model.subscription.NewSubscriptionBuilder;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionBuilder;
import dev.abone.subscription.rules.billing.PricingRules;
import dev.abone.subscription.rules.billing.WithdrawalRules;
import dev.abone.subscription.rules.lifecycle.Presets;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.money.Money;
import dev.abone.values.time.Dates;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What a row does to its subscription. The same row again does nothing. */
final class ImportRules {
    private static final String REASON = "The spreadsheet skips this month";

    private ImportRules() {}

    /** A card is not required here, though it is of a subscription that is made by hand. */
    static Subscription fresh(
            SheetRow row,
            Site site,
            @Nullable UUID cardId,
            BigDecimal vatRate,
            ImportOptions options,
            LocalDate today,
            Instant now) {
        NewSubscription input = NewSubscriptionBuilder.builder()
                .customerId(site.customerId())
                .siteId(site.id())
                .items(row.items())
                .currency(row.currency())
                .cycle(row.type().cycle())
                .billingDay(options.billingDay())
                .startDate(row.start())
                .billFrom(LocalDate.of(options.year(), 1, 1))
                .collection(row.collection())
                .paymentMethodId(cardId)
                .vatRate(vatRate)
                .build();
        return Presets.apply(
                        input,
                        new Presets.Named(row.currency(), Optional.empty(), Optional.empty()),
                        collection -> vatRate,
                        today,
                        now)
                .withType(row.type());
    }

    /** Takes over the price, the type and the card where the row differs. What staff have set beside those stays. */
    static void terms(Timeline timeline, SheetRow row, @Nullable UUID cardId, BigDecimal vatRate, Remarks remarks) {
        Subscription before = timeline.subscription();
        if (before.cycle() != row.type().cycle()
                || !before.currency().equals(row.currency())
                || before.plan() != null) {
            throw new Misread(
                    "is for a subscription with a plan, another cycle or another currency, which an import does not change");
        }
        if (!before.startDate().equals(row.start())) {
            remarks.warn(row.remark(
                    "has another start date than its subscription's, " + before.startDate() + ", which stays"));
        }
        SubscriptionBuilder after = before.with().paymentMethodId(cardId);
        if (!before.itemsAmount().equals(row.subtotal())) {
            after.items(ItemInput.toItems(row.items(), row.currency()));
        }
        if (before.type() != row.type()) {
            after.type(row.type()).collection(row.collection()).vatRate(vatRate);
        }
        timeline.change(after.build(), SubscriptionData.UPDATED);
    }

    /** Records the months, and invoices those that are due and unpaid. */
    static void months(Timeline timeline, SheetRow row, int year, Remarks remarks) {
        for (Mark mark : row.marks()) {
            slotIn(timeline, YearMonth.of(year, mark.month()))
                    .ifPresent(slot -> month(timeline, slot, mark, row, remarks));
        }
        timeline.runAsImport();
        timeline.catchUp();
    }

    /** The period that starts in that month, unless it lies before the first that is billed. */
    private static Optional<Slot> slotIn(Timeline timeline, YearMonth month) {
        Subscription subscription = timeline.subscription();
        return timeline.periods().stream()
                .filter(period -> YearMonth.from(period.start()).equals(month))
                .findFirst()
                .map(period -> new Slot(
                        period.number(),
                        period.period(),
                        Dates.later(period.start(), subscription.startDate()),
                        period.dueDate()))
                .or(() -> Optional.of(subscription.cadence().slotOn(month.atEndOfMonth()))
                        .filter(slot -> YearMonth.from(slot.period().start()).equals(month)
                                && slot.number() >= subscription.nextNumber()));
    }

    private static void month(Timeline timeline, Slot slot, Mark mark, SheetRow row, Remarks remarks) {
        Optional<PeriodRecord> recorded = timeline.period(slot.number());
        Optional<Bill> bill = recorded.flatMap(period -> timeline.bill(period.invoiceId()));
        if (bill.isPresent()) {
            invoiced(timeline, recorded.orElseThrow(), bill.get(), mark, row, remarks);
        } else if (mark.kind() == Mark.Kind.PAID) {
            boolean same = recorded.map(PeriodRecord::paidBefore)
                    .filter(paid -> mark.amount() == null || paid.total().equals(mark.amount()))
                    .isPresent();
            if (!same) {
                timeline.put(paid(timeline.subscription(), slot, mark.amount()));
            }
        } else if (mark.kind() == Mark.Kind.SKIPPED) {
            if (recorded.filter(period -> period.state() == PeriodRecord.State.SKIPPED)
                    .isEmpty()) {
                timeline.put(skipped(timeline.subscription(), slot));
            }
        } else if (recorded.filter(PeriodRecord::imported).isPresent()) {
            timeline.put(PeriodRecord.of(timeline.subscription(), slot, PeriodRecord.State.WITHDRAWN, null, List.of()));
            timeline.bookmark(
                    Math.min(timeline.subscription().nextNumber(), slot.number()),
                    timeline.subscription().nextRunOn());
        }
    }

    /** What Abone has been paid stays paid, whatever the sheet says. */
    private static void invoiced(
            Timeline timeline, PeriodRecord period, Bill bill, Mark mark, SheetRow row, Remarks remarks) {
        Subscription subscription = timeline.subscription();
        if (bill.isOpen() && mark.kind() == Mark.Kind.PAID) {
            timeline.announce(
                    ImportedPayment.FOUND,
                    new ImportedPayment(
                            bill.id(), subscription.customerId(), bill.version(), subscription.collection()));
        } else if (bill.isOpen() && mark.kind() == Mark.Kind.SKIPPED) {
            WithdrawalRules.period(timeline, period, REASON);
            timeline.put(skipped(
                    subscription, new Slot(period.number(), period.period(), period.start(), period.dueDate())));
        } else if (bill.status() == Bill.Status.PAID && mark.kind() == Mark.Kind.SKIPPED) {
            remarks.warn(
                    row.remark("skips the period from " + period.start() + ", which is paid in Abone and stays so"));
        }
    }

    /** Paid before Abone: it has no invoice. An amount that the sheet gives includes tax. */
    private static PeriodRecord paid(Subscription subscription, Slot slot, @Nullable Money amount) {
        List<PendingLine> charges = PricingRules.ofItems(subscription.items(), slot.period(), slot.period());
        Amounts usual = subscription.taxed(subscription.itemsAmount());
        Money tax = (amount == null || usual.total().isZero())
                ? usual.tax()
                : amount.fraction(usual.tax().amount(), usual.total().amount());
        Amounts paid = amount == null ? usual : new Amounts(amount.minus(tax), tax);
        List<Coverage> coverage = paid.equals(usual) && usual.subtotal().equals(subscription.itemsAmount())
                ? charges.stream().map(Coverage::of).toList()
                : List.of(Coverage.of(charges.get(0)).withAmount(paid.subtotal()));
        return PeriodRecord.of(subscription, slot, PeriodRecord.State.BILLED, null, coverage)
                .with()
                .imported(true)
                .paidBefore(paid)
                .build();
    }

    private static PeriodRecord skipped(Subscription subscription, Slot slot) {
        return PeriodRecord.of(subscription, slot, PeriodRecord.State.SKIPPED, null, List.of())
                .withImported(true);
    }
}
