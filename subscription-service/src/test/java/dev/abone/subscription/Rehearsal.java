package dev.abone.subscription;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.DunningStep;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceDataBuilder;
import dev.abone.runtime.json.Json;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.Policies;
import dev.abone.subscription.model.billing.Policy;
import dev.abone.subscription.model.subscription.NewSubscription;
import dev.abone.subscription.model.subscription.Proration;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.agenda.SubscriptionAgenda;
import dev.abone.subscription.rules.forecast.Schedule;
import dev.abone.subscription.rules.lifecycle.InvoiceOutcomeRules;
import dev.abone.subscription.rules.lifecycle.Presets;
import dev.abone.subscription.rules.timeline.Change;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.subscription.rules.timeline.TimelineContext;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A subscription lived through in memory, a day at a time, the way the billing day and requests treat it. */
public final class Rehearsal {
    private static final TimelineContext POLICIES = new TimelineContext(
            SubscriptionAgenda.ALL_STEPS,
            new Policies(List.of(
                    new Policy("contract", 0, 0, false),
                    new Policy("prepaid", 5, 3, true),
                    new Policy("standard", 7, 7, false))),
            null);

    private final List<Change> changes = new ArrayList<>();
    private final Map<LocalDate, String> prorations = new HashMap<>();
    private Timeline timeline;

    private Rehearsal(Timeline timeline) {
        this.timeline = timeline;
        timeline.catchUp();
    }

    public static Subscription subscription(String today, String fields) {
        String items = fields.contains("items") ? "" : ", 'items': [{'description': 'Alarm', 'unit_price': 1000}]";
        NewSubscription input = Json.read(
                ("{'customer_id': '" + Ids.next() + "', " + fields + items + "}").replace('\'', '"'),
                NewSubscription.class);
        return Presets.apply(
                input,
                new Presets.Named(Currency.getInstance("TRY"), Optional.empty(), Optional.empty()),
                collection -> BigDecimal.valueOf(collection == CollectionMethod.CARD ? 20 : 0),
                LocalDate.parse(today),
                Instant.EPOCH);
    }

    public static Rehearsal of(String today, String fields) {
        return new Rehearsal(Timeline.start(subscription(today, fields), POLICIES, LocalDate.parse(today)));
    }

    /** The rules are run only on the days that the bookmark names, as the billing day would. */
    public Rehearsal until(LocalDate day) {
        while (Dates.reached(timeline.subscription().nextRunOn(), day)) {
            reloadOn(timeline.subscription().nextRunOn());
        }
        reloadOn(day);
        return this;
    }

    public Rehearsal until(String day) {
        return until(LocalDate.parse(day));
    }

    public Rehearsal then(Consumer<Timeline> rule) {
        rule.accept(timeline);
        timeline.catchUp();
        return this;
    }

    /** As a request: a refusal changes nothing. */
    public void attempt(Consumer<Timeline> rule) {
        reloadOn(timeline.today());
        Timeline before = new Timeline(
                timeline.subscription(), timeline.context(), timeline.periods(), bills(), timeline.today());
        try {
            then(rule);
        } catch (Problem refusal) {
            timeline = before;
        }
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Every bill so far, as it now stands. */
    public List<Bill> bills() {
        return List.copyOf(Identified.byId(Stream.concat(changes.stream(), timeline.changes().stream())
                        .filter(Change.OfBill.class::isInstance)
                        .map(change -> ((Change.OfBill) change).after())
                        .toList())
                .values());
    }

    /** All that has been asked for and not called off, less the credits, before tax. */
    public Money billed() {
        Currency currency = timeline.subscription().currency();
        List<BillData.Line> credits = Stream.concat(changes.stream(), timeline.changes().stream())
                .flatMap(change -> change instanceof Change.Notice<?> notice
                                && notice.type().equals(BillData.CREDIT_DUE)
                        ? ((BillData) notice.data()).lines().stream()
                        : Stream.empty())
                .toList();
        return Money.sum(
                        currency,
                        bills().stream()
                                .filter(bill -> bill.status() != Bill.Status.CANCELLED)
                                .toList(),
                        Bill::subtotal)
                .plus(Money.sum(currency, credits, BillData.Line::amount));
    }

    public Rehearsal payAll() {
        timeline.openBills().forEach(bill -> hear(bill, "paid", Money.zero(bill.currency())));
        return this;
    }

    /** Tells the rules what has become of a bill's invoice. */
    public void hear(Bill bill, String status, Money discount) {
        InvoiceData invoice = InvoiceDataBuilder.builder()
                .id(bill.id())
                .version(bill.invoiceVersion() + 1)
                .status(status)
                .discount(discount)
                .amountCredited(Money.zero(bill.currency()))
                .tax(bill.tax())
                .total(bill.total().minus(discount))
                .build();
        then(current -> InvoiceOutcomeRules.invoiceChanged(current, invoice, false));
    }

    /** The last step of dunning, for the oldest open bill. */
    public Rehearsal suspend() {
        return suspendFor(timeline.openBills().get(0));
    }

    public Rehearsal suspendFor(Bill bill) {
        DunningStep step = new DunningStep(bill.id(), null, 1, null, "INV-1");
        return then(current -> InvoiceOutcomeRules.dunned(current, step, DunningStep.SUSPEND.name()));
    }

    /** What a change asks of the invoice service, as "credit charge net". */
    public static String figures(Timeline timeline, Proration change) {
        Currency currency = timeline.subscription().currency();
        List<BillData.Line> lines = timeline.bill(change.billId())
                .map(bill -> bill.request().lines())
                .orElse(List.of());
        Money net = Money.sum(currency, lines, BillData.Line::amount);
        Money charge = Money.sum(currency, lines, line -> line.amount().atLeastZero());
        return charge.minus(net).amount() + " " + charge.amount() + " " + net.amount();
    }

    /** Those of the scheduled change that a day applied. */
    public String prorationOn(LocalDate day) {
        return prorations.getOrDefault(day, "0.00 0.00 0.00");
    }

    public SubscriptionStatus status() {
        return timeline.subscription().status();
    }

    /** The first periods, as "start due status total". */
    public List<String> schedule(int count) {
        return Schedule.of(timeline).stream()
                .limit(count)
                .map(p -> p.start() + " " + p.dueDate() + " " + p.status().code() + " "
                        + p.total().amount())
                .toList();
    }

    private void reloadOn(LocalDate day) {
        List<Bill> bills = bills();
        changes.addAll(timeline.changes());
        timeline = new Timeline(timeline.subscription(), timeline.context(), timeline.periods(), bills, day);
        timeline.catchUp();
        timeline.proration().ifPresent(applied -> prorations.put(day, figures(timeline, applied)));
    }
}
