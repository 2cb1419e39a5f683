package dev.abone.law.model;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A history as it is lived: each deed is done in the shop, told to the model, and written into the story. */
public final class Life {
    public final Shop shop;

    private final History history;
    private final Worth worth;
    private final Till till;
    private final Forecasts forecasts;
    private final List<String> story = new ArrayList<>();
    private final List<String> addOns = new ArrayList<>();
    private Seen seen;

    private int day;

    public Life(History history, Shop shop) {
        this.history = history;
        this.shop = shop;
        this.worth = new Worth(history.terms(), shop.today());
        this.till = new Till(shop);
        this.forecasts = new Forecasts(shop);
    }

    public boolean isOver() {
        return day > history.lastDay();
    }

    /** Call it once on each day, after that day's billing. A broken law is an error that tells the story. */
    public void liveADay() {
        liveADay(() -> {});
    }

    public void liveADay(Runnable billing) {
        try {
            billing.run();
            if (day == 0) {
                story.add(shop.today() + " subscribes: " + history.terms());
                shop.subscribe(history.terms());
            }
            look();
            forecasts.morning(seen);
            history.steps().stream()
                    .filter(step -> step.day() == day)
                    .forEach(step -> step.deed().accept(this));
            if (day++ == history.lastDay()) {
                close();
            }
        } catch (AssertionError | RuntimeException failure) {
            throw new AssertionError(
                    history + ": "
                            + (failure instanceof AssertionError
                                    ? failure.getMessage()
                                    : failure + " at " + failure.getStackTrace()[0])
                            + "\n  " + String.join("\n  ", story) + "\n" + documents(),
                    failure);
        }
    }

    @Override
    public String toString() {
        return history.name();
    }

    public Seen seen() {
        return seen;
    }

    public Seen.Document invoice(int index) {
        return seen.invoices().get(index);
    }

    public List<String> addOns() {
        return addOns;
    }

    /** Gives null if it is refused. */
    public Seen.Quote changePlan(Plan plan, String mode, int inDays) {
        LocalDate on = inDays == 0 ? null : shop.today().plusDays(inDays);
        Seen before = seen;
        Seen.Quote[] quotes = new Seen.Quote[2];
        worth.prices.offer(plan);
        act(
                "changes to " + plan.name() + (mode == null ? " themselves" : ", " + mode)
                        + (on == null ? "" : ", on " + on),
                () -> {
                    quotes[0] = shop.changePlan(plan, mode, on, true);
                    quotes[1] = shop.changePlan(plan, mode, on, false);
                    worth.planChanged(plan, quotes[1], shop.today());
                    if (quotes[1].mode().equals("none")) {
                        worth.tickets.service.priceLags();
                    }
                });
        if (quotes[1] != null) {
            assertThat(quotes[1]).as("the change, against its preview").isEqualTo(quotes[0]);
            forecasts.quoted(quotes[0], plan, before, seen);
        }
        return quotes[1];
    }

    public void withdrawChange() {
        act("withdraws the change", shop::withdrawChange);
    }

    public void setPrice(double price) {
        Plan plan = Plan.of(price, seen.cycle());
        worth.prices.offer(plan);
        act("has the price set to " + plan.name(), () -> {
            shop.setPrice(plan);
            worth.tickets.service.priceLags();
        });
    }

    public void setTaxRate(int rate) {
        act("is taxed at " + rate + "%", () -> {
            shop.setTaxRate(rate);
            worth.prices.tax(rate);
        });
    }

    public void applyCoupon(Coupon coupon) {
        act("gets " + coupon, () -> {
            shop.applyCoupon(coupon);
            worth.prices.coupon(coupon);
        });
    }

    public void addOn(double aMonth, int inDays, boolean invoiceNow) {
        String name = "Add-on " + (addOns.size() + 1);
        LocalDate from = shop.today().plusDays(inDays);
        act("takes " + name + " at " + aMonth + " a month from " + from + (invoiceNow ? ", invoiced now" : ""), () -> {
            double previewed = shop.addOn(name, aMonth * Plan.monthsOf(seen.cycle()), from, invoiceNow);
            if (invoiceNow) {
                assertThat(shop.look().charged() - seen.charged())
                        .as("an add-on's invoice, against its preview")
                        .isCloseTo(previewed, within(0.005));
            }
            addOns.add(name);
            worth.prices.offerAddOn(name, aMonth);
            worth.tickets.addOn(name, from);
        });
    }

    public void endAddOn(String name, int inDays) {
        LocalDate last = shop.today().plusDays(inDays);
        act("ends " + name + " on " + last, () -> {
            shop.endAddOn(name, last);
            worth.tickets.addOnEnds(name, last);
        });
    }

    public void removeAddOn(String name) {
        act("has " + name + " removed", () -> {
            shop.removeAddOn(name);
            worth.tickets.addOnRemoved(name);
        });
    }

    public void extend(int days) {
        Seen.Period current = seen.status().equals("trialing")
                ? null
                : shop.schedule().stream()
                        .filter(period -> !period.end().isBefore(shop.today()))
                        .findFirst()
                        .orElse(null);
        act("is extended by " + days + " days", () -> {
            shop.extend(days);
            worth.extended(current, days, seen.wholeMonths(), shop.today());
        });
    }

    /** For good, with 0 days. */
    public void pause(int days) {
        act(
                "pauses" + (days == 0 ? "" : " for " + days + " days"),
                () -> shop.pause(days == 0 ? null : shop.today().plusDays(days)));
    }

    public void resume() {
        act("resumes", shop::resume);
    }

    public void renew() {
        act("renews", shop::renew);
    }

    public void billEarly(int skipping) {
        shop.schedule().stream()
                .filter(period -> period.invoiceId() == null && period.status().equals("pending"))
                .skip(skipping)
                .findFirst()
                .ifPresent(
                        period -> act("is billed early for " + period.start(), () -> shop.billEarly(period.start())));
    }

    public void cancel(boolean creditUnused, boolean writeOffUnpaid) {
        act("cancels" + (creditUnused ? " with credit" : "") + (writeOffUnpaid ? ", with a write-off" : ""), () -> {
            shop.cancel(false, creditUnused, writeOffUnpaid);
            if (creditUnused) {
                worth.cancelledWithCredit(shop.today());
            }
        });
    }

    public void cancelAtPeriodEnd() {
        act("cancels at the period's end", () -> shop.cancel(true, false, false));
    }

    public void uncancel() {
        act("takes the cancellation back", shop::uncancel);
    }

    public void addCard(String token) {
        act("adds the card " + token, () -> shop.addCard(token));
    }

    public void pay(Seen.Document invoice, double amount) {
        act("pays " + amount + " on " + nameOf(invoice), () -> shop.pay(invoice == null ? null : invoice.id(), amount));
    }

    public void payAll() {
        List<String> open = seen.invoices().stream()
                .filter(Seen.Document::isOpen)
                .map(Seen.Document::id)
                .toList();
        open.stream()
                .map(id -> seen.document(id))
                .filter(Seen.Document::isOpen)
                .forEach(invoice -> pay(invoice, invoice.owed()));
    }

    public void applyBalance(Seen.Document invoice) {
        act("pays " + nameOf(invoice) + " from the balance", () -> shop.applyBalance(invoice.id()));
    }

    public void refund(Seen.Payment payment, double amount) {
        Seen before = seen;
        if (gift(
                "is refunded " + amount + " of a payment of " + payment.amount(),
                () -> shop.refund(payment.id(), amount))) {
            till.refunded(payment, amount, before, seen);
        }
    }

    public void reverse(Seen.Payment payment) {
        act("has a payment of " + payment.amount() + " reversed", () -> {
            shop.reverse(payment.id());
            till.takenBack(payment, false);
        });
    }

    public void loseDispute(Seen.Payment payment, double amount) {
        act("wins a dispute over " + amount + " of a payment of " + payment.amount(), () -> {
            shop.loseDispute(payment.id(), amount);
            till.takenBack(payment, true);
        });
    }

    public boolean hasWonADispute() {
        return till.hasLostADispute();
    }

    public void overturnDispute() {
        act("has to give back what a dispute won them", () -> {
            shop.overturnDispute();
            till.disputeWonLate();
        });
    }

    public void credit(Seen.Document invoice, double amount, boolean refund) {
        gift(
                "is credited " + (amount == 0 ? "all" : amount) + " of " + nameOf(invoice)
                        + (refund ? ", paid back" : ""),
                () -> {
                    shop.credit(invoice.id(), amount, refund);
                    Seen.Document after = shop.look().document(invoice.id());
                    if (after.status().equals("cancelled")) {
                        worth.cancelledByStaff(after, false);
                    }
                });
    }

    public void writeOff(Seen.Document invoice) {
        act("has " + nameOf(invoice) + " written off", () -> shop.writeOff(invoice.id()));
    }

    public void cancelInvoice(Seen.Document invoice) {
        act("has " + nameOf(invoice) + " cancelled", () -> {
            shop.cancelInvoice(invoice.id());
            worth.cancelledByStaff(shop.look().document(invoice.id()), true);
        });
    }

    /** Notes what the schedule says of the next period, to hold it against that period's invoice. */
    public void readSchedule() {
        story.add(shop.today() + " reads the schedule");
        forecasts.readSchedule(seen);
    }

    /** A deed whose first new credit note, if it makes one, is staff's own. */
    private boolean gift(String what, Runnable deed) {
        Seen before = seen;
        return act(what, () -> {
            deed.run();
            shop.look().documents().stream()
                    .skip(before.documents().size())
                    .findFirst()
                    .filter(Seen.Document::isNote)
                    .ifPresent(note -> worth.letOff(before, note));
        });
    }

    private boolean act(String what, Runnable deed) {
        story.add(shop.today() + " " + what);
        try {
            deed.run();
        } catch (Shop.Refused refused) {
            story.set(story.size() - 1, shop.today() + " " + what + ": refused, " + refused.getMessage());
            return false;
        }
        forecasts.forget();
        look();
        return true;
    }

    private void look() {
        Seen before = seen;
        seen = shop.look();

        worth.see(seen, shop.today());
        till.see(before, seen);
    }

    private void close() {
        if (!seen.isOver()) {
            cancel(false, false);
        }
        assertThat(worth.tickets.close(seen.endsOn()))
                .as("days that were served and not billed")
                .isEmpty();
        long lines = seen.documents().stream()
                .mapToLong(document -> document.lines().size())
                .sum();
        assertThat(seen.charged())
                .as("invoiced less credited, against the worth of the days served")
                .isCloseTo(worth.tickets.total(), within(0.01 * lines + 1e-6));
        till.close(seen);
    }

    private String nameOf(Seen.Document document) {
        return document == null
                ? "account"
                : "document "
                        + (seen.documents().stream()
                                        .map(Seen.Document::id)
                                        .toList()
                                        .indexOf(document.id())
                                + 1);
    }

    private String documents() {
        return seen == null
                ? ""
                : seen.documents().stream()
                                .map(document -> nameOf(document) + ": " + document.kind() + " " + document.status()
                                        + " " + document.total()
                                        + document.lines().stream()
                                                .map(line -> line.description() + ", " + line.start() + " to "
                                                        + line.end() + ": " + line.total())
                                                .collect(joining("; ", " (", ")")))
                                .collect(joining("\n  ", "The product's documents:\n  ", "\n"))
                        + worth.tickets.all.stream()
                                .map(Ticket::toString)
                                .collect(joining("\n  ", "The model's days:\n  ", ""));
    }
}
