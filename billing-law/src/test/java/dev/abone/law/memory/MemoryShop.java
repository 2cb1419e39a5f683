package dev.abone.law.memory;

import dev.abone.contracts.event.DisputeData;
import dev.abone.contracts.event.PaymentData;
import dev.abone.contracts.event.SubscriptionData;
import dev.abone.contracts.peer.Forecast;
import dev.abone.invoice.model.coupon.CouponBuilder;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.model.invoice.CreditInput;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.ledger.Revision;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.model.tax.TaxRule;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.credit.CancelAndWriteOffRules;
import dev.abone.invoice.rules.refund.DisputeLoss;
import dev.abone.invoice.rules.refund.PaymentRemainder;
import dev.abone.invoice.rules.refund.RefundRules;
import dev.abone.invoice.rules.refund.TakeBack;
import dev.abone.invoice.rules.settlement.AllocationRules;
import dev.abone.invoice.rules.settlement.ClosingRules;
import dev.abone.law.model.Coupon;
import dev.abone.law.model.Plan;
import dev.abone.law.model.Seen;
import dev.abone.law.model.Shop;
import dev.abone.law.model.Terms;
import dev.abone.runtime.json.Json;
import dev.abone.subscription.features.planchange.PlanChangeView;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.AddOn;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.model.subscription.Extension;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.NewSubscription;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.forecast.Schedule;
import dev.abone.subscription.rules.lifecycle.CancellationRules;
import dev.abone.subscription.rules.lifecycle.ExtensionRules;
import dev.abone.subscription.rules.lifecycle.PauseRules;
import dev.abone.subscription.rules.lifecycle.Presets;
import dev.abone.subscription.rules.lifecycle.RenewalRules;
import dev.abone.subscription.rules.terms.AddOnRules;
import dev.abone.subscription.rules.terms.PlanChangeRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A shop that calls the rules as the services' routes do, with no database, broker or HTTP. */
final class MemoryShop implements Shop {
    private static final Note NOTE = new Note("test", "test");

    private final Wiring wiring;
    private final InvoiceSide books;
    private final Map<String, UUID> addOnIds = new HashMap<>();
    private final Map<UUID, Money> takenBack = new HashMap<>();
    private final Queue<Lost> lostDisputes = new ArrayDeque<>();

    private record Lost(UUID id, PaymentData payment, Money amount, List<LedgerEntry> entries) {}

    private Terms terms;
    private Seen seen;
    private int seenAt = -1;

    MemoryShop(LocalDate firstDay) {
        wiring = new Wiring(firstDay);
        books = wiring.invoices;
    }

    void nextDay() {
        wiring.nextDay();
    }

    InvoiceSide books() {
        return books;
    }

    @Override
    public LocalDate today() {
        return wiring.today;
    }

    @Override
    public Seen look() {
        if (seenAt != wiring.changes) {
            seen = Views.of(wiring);
            seenAt = wiring.changes;
        }
        return seen;
    }

    @Override
    public List<Seen.Period> schedule() {
        return wiring.answer(Schedule.foreseen(wiring.subscriptions.whole(today()))).stream()
                .map(Views::of)
                .toList();
    }

    @Override
    public List<Seen.Payment> payments() {
        return wiring.payments.values().stream()
                .map(payment -> new Seen.Payment(
                        payment.id().toString(),
                        Views.text(payment.invoiceId()),
                        Views.amount(payment.amount()),
                        Views.amount(payment.amount().minus(takenBack.getOrDefault(payment.id(), lira(0))))))
                .toList();
    }

    @Override
    public double balance() {
        return Views.amount(books.balance);
    }

    @Override
    public void subscribe(Terms given) {
        terms = given;
        wiring.cardPays = terms.payer().equals("tok_ok");
        wiring.chaseUnder(terms.policy().json());
        ruleAt(terms.taxRate());
        String json = "{'customer_id': '" + books.customer.id()
                + "', 'items': [{'description': 'A', 'unit_price': 1}], " + terms.json(today()) + "}";
        Subscription subscription = Presets.apply(
                        Json.read(json.replace('\'', '"'), NewSubscription.class),
                        new Presets.Named(InvoiceSide.LIRA, Optional.empty(), Optional.empty()),
                        collection -> BigDecimal.ZERO,
                        today(),
                        Instant.EPOCH)
                .taking(offerOf(terms.plan()));
        Subscription agreed = terms.coupon() == null ? subscription : holding(subscription, terms.coupon());
        request(() -> wiring.store(wiring.subscriptions.start(agreed.derived(), today())));
    }

    @Override
    public Seen.Quote changePlan(Plan plan, String mode, LocalDate effective, boolean preview) {
        Timeline timeline = wiring.subscriptions.load(today(), null);
        Offer offer = offerOf(plan);
        PlanChangeView[] view = new PlanChangeView[1];
        request(() -> {
            PlanChangeMode chosen = mode == null
                    ? PlanChangeRules.customersMode(timeline, offer)
                    : PlanChangeMode.valueOf(mode.toUpperCase(Locale.ROOT));
            view[0] = wiring.answer(PlanChangeView.of(
                    timeline, offer, PlanChangeRules.request(timeline, offer, chosen, effective, NOTE), preview));
            if (!preview) {
                wiring.store(timeline);
            }
        });
        return new Seen.Quote(
                view[0].mode().code(),
                view[0].effectiveDate(),
                Views.amount(view[0].charge()),
                Views.amount(view[0].credit()),
                Views.amount(view[0].total()));
    }

    @Override
    public void withdrawChange() {
        change(PlanChangeRules::withdraw);
    }

    @Override
    public void setPrice(Plan plan) {
        edit(subscription -> subscription.withItems(offerOf(plan).items()));
    }

    @Override
    public void setTaxRate(int rate) {
        if (terms.tax() == Terms.Tax.OWN_RATE) {
            edit(subscription -> subscription.withVatRate(BigDecimal.valueOf(rate)));
        }
        ruleAt(rate);
    }

    @Override
    public void applyCoupon(Coupon coupon) {
        edit(subscription -> holding(subscription, coupon));
    }

    @Override
    public double addOn(String name, double price, LocalDate from, boolean invoiceNow) {
        Forecast[] cost = new Forecast[1];
        change(timeline -> {
            AddOn addOn = new AddOn(
                    Ids.next(),
                    name,
                    lira(price),
                    BigDecimal.ONE,
                    null,
                    0,
                    from,
                    null,
                    from.isAfter(today()) ? AddOn.Status.SCHEDULED : AddOn.Status.ACTIVE,
                    false);
            cost[0] = wiring.answer(AddOnRules.add(timeline, addOn, invoiceNow));
            addOnIds.put(name, addOn.id());
        });
        return Views.amount(cost[0].charge().plus(cost[0].tax()));
    }

    @Override
    public void endAddOn(String name, LocalDate lastDay) {
        change(timeline -> AddOnRules.end(timeline, addOnIds.get(name), lastDay));
    }

    @Override
    public void removeAddOn(String name) {
        change(timeline -> AddOnRules.remove(timeline, addOnIds.get(name)));
    }

    @Override
    public void extend(int days) {
        change(timeline -> ExtensionRules.extend(timeline, new Extension(days, "test")));
    }

    @Override
    public void pause(LocalDate until) {
        change(timeline -> PauseRules.pause(timeline, "test", until));
    }

    @Override
    public void resume() {
        change(timeline -> PauseRules.resume(timeline, true));
    }

    @Override
    public void renew() {
        change(timeline -> RenewalRules.renew(timeline, NOTE));
    }

    @Override
    public void billEarly(LocalDate start) {
        Timeline timeline = wiring.subscriptions.whole(today());
        request(() -> {
            Schedule.billEarly(timeline, start);
            wiring.store(timeline);
        });
    }

    @Override
    public void cancel(boolean atPeriodEnd, boolean creditUnused, boolean writeOffUnpaid) {
        change(timeline ->
                CancellationRules.cancel(timeline, new Cancellation(null, atPeriodEnd, writeOffUnpaid, creditUnused)));
    }

    @Override
    public void uncancel() {
        change(CancellationRules::keep);
    }

    @Override
    public void addCard(String token) {
        wiring.cardPays = token.equals("tok_ok");
        request(() -> wiring.dunning.newCard(today()));
    }

    @Override
    public void pay(String invoiceId, double amount) {
        request(() ->
                wiring.pay(invoiceId == null ? null : UUID.fromString(invoiceId), lira(amount), CollectionMethod.CASH));
    }

    @Override
    public void applyBalance(String invoiceId) {
        onInvoice(
                invoiceId,
                (open, invoice) -> open.move(AllocationRules.applyBalance(
                        ClosingRules.requireOpen(invoice, "paid"), books.balance, null, today())));
    }

    @Override
    public void refund(String paymentId, double amount) {
        request(() -> reserve(onPayment(
                paymentId, (open, standing) -> RefundRules.refund(open, standing, Ids.next(), lira(amount), null))));
    }

    @Override
    public void reverse(String paymentId) {
        PaymentData payment = wiring.payments.get(UUID.fromString(paymentId));
        if (payment.method() == CollectionMethod.CARD || takenBack.containsKey(payment.id())) {
            throw new Refused("only an untouched payment that staff recorded is reversed");
        }
        takeBack(new TakeBack.Cause(payment.id(), LedgerEntry.Reason.REVERSAL, payment, payment.amount(), null));
    }

    @Override
    public void loseDispute(String paymentId, double amount) {
        Lost dispute =
                new Lost(Ids.next(), wiring.payments.get(UUID.fromString(paymentId)), lira(amount), new ArrayList<>());
        decide(dispute, dispute.amount());
        takenBack.merge(dispute.payment().id(), dispute.amount(), Money::plus);
        lostDisputes.add(dispute);
    }

    @Override
    public void overturnDispute() {
        Lost dispute = lostDisputes.remove();
        decide(dispute, lira(0));
        takenBack.merge(dispute.payment().id(), dispute.amount().negate(), Money::plus);
    }

    private void decide(Lost dispute, Money cost) {
        PaymentData paid = dispute.payment();
        DisputeData data = new DisputeData(
                dispute.id(),
                paid.customerId(),
                1,
                paid.id(),
                paid.invoiceId(),
                cost.isZero() ? "won" : "lost",
                paid.currency(),
                dispute.amount(),
                "fraudulent",
                null,
                paid,
                cost);
        request(() -> {
            DisputeLoss loss = onPayment(
                    paid.id().toString(),
                    (open, standing) ->
                            DisputeLoss.of(open, standing, data, new Revision(Ids.next(), dispute.entries())));
            books.reserve(loss.noted(), loss.entries());
            dispute.entries().addAll(loss.entries());
        });
    }

    @Override
    public void credit(String invoiceId, double amount, boolean refund) {
        CreditInput input =
                new CreditInput(null, null, amount == 0 ? null : lira(amount).amount(), refund);
        Invoice invoice = books.invoices.get(UUID.fromString(invoiceId));
        request(() -> books.apply(
                        today(), open -> RefundRules.credit(open, invoice, books.paymentsOf(invoice.id(), null), input))
                .reservations()
                .forEach(this::reserve));
    }

    @Override
    public void writeOff(String invoiceId) {
        onInvoice(invoiceId, (open, invoice) -> CancelAndWriteOffRules.writeOff(open, invoice, null));
    }

    @Override
    public void cancelInvoice(String invoiceId) {
        onInvoice(invoiceId, (open, invoice) -> CancelAndWriteOffRules.cancel(open, invoice, null));
    }

    private void takeBack(TakeBack.Cause cause) {
        request(() -> {
            TakeBack taken =
                    onPayment(cause.payment().id().toString(), (open, standing) -> TakeBack.of(open, standing, cause));
            books.reserve(taken.noted(), taken.entries());
            takenBack.merge(cause.payment().id(), cause.amount(), Money::plus);
        });
    }

    private void reserve(Reservation refund) {
        books.reserve(refund, refund.reserving(today()));
        takenBack.merge(refund.paymentId(), refund.amount(), Money::plus);
    }

    private <T> T onPayment(String paymentId, BiFunction<Books, PaymentRemainder, T> rule) {
        PaymentData payment = wiring.payments.get(UUID.fromString(paymentId));
        return books.apply(
                today(),
                open -> rule.apply(
                        open,
                        PaymentRemainder.of(open, payment.id(), books.paymentsOf(payment.invoiceId(), payment.id()))));
    }

    private void onInvoice(String id, BiFunction<Books, Invoice, Invoice> rule) {
        request(() -> books.apply(today(), open -> rule.apply(open, books.invoices.get(UUID.fromString(id)))));
    }

    private void edit(UnaryOperator<Subscription> edit) {
        if (look().isOver()) {
            throw new Refused("it has ended");
        }
        change(timeline -> timeline.change(edit.apply(timeline.subscription()), SubscriptionData.UPDATED));
    }

    private void change(Consumer<Timeline> rule) {
        request(() -> wiring.onTimeline(null, rule));
    }

    private void request(Runnable work) {
        try {
            work.run();
        } catch (Problem refusal) {
            throw new Refused(refusal.getMessage());
        }
        wiring.changes++;
        wiring.settle();
    }

    private Subscription holding(Subscription subscription, Coupon coupon) {
        CouponUse use = CouponUse.of(
                CouponBuilder.builder()
                        .id(Ids.next())
                        .code(Ids.next().toString())
                        .percentOff(coupon.percent() > 0 ? BigDecimal.valueOf(coupon.percent()) : null)
                        .amountOff(coupon.amount() > 0 ? lira(coupon.amount()) : null)
                        .duration(dev.abone.invoice.model.coupon.Coupon.Lasts.valueOf(
                                coupon.duration().toUpperCase(Locale.ROOT)))
                        .durationMonths(coupon.months() > 0 ? coupon.months() : null)
                        .planIds(List.of())
                        .categories(Stream.ofNullable(coupon.category()).toList())
                        .build(),
                books.customer.id(),
                subscription.id(),
                null,
                today());
        books.uses.replaceAll((id, earlier) -> earlier.withReplaced(true).returnedIfIdle());
        books.uses.put(use.id(), use);
        return subscription
                .with()
                .couponCode(use.coupon().code())
                .coupon(use.asHeld())
                .build();
    }

    private void ruleAt(int rate) {
        boolean inclusive = terms.tax() == Terms.Tax.INCLUSIVE_RULE;
        books.rules = List.of(new TaxRule(
                Ids.next(), 1, "KDV", "TR", null, BigDecimal.valueOf(rate), inclusive, false, 0, null, null, true));
    }

    private static Offer offerOf(Plan plan) {
        UUID id = UUID.nameUUIDFromBytes(plan.name().getBytes(StandardCharsets.UTF_8));
        return new Offer(
                new PlanTerms(id, plan.name(), plan.name(), Map.of(), List.of(), 0, null),
                List.of(new Item(plan.name(), lira(plan.price()), BigDecimal.ONE)),
                Arrays.stream(Cycle.values())
                        .filter(cycle -> cycle.code().equals(plan.cycle()))
                        .findFirst()
                        .orElseThrow(),
                null);
    }

    private static Money lira(double amount) {
        return new Money(BigDecimal.valueOf(Math.round(amount * 100), 2), InvoiceSide.LIRA);
    }
}
