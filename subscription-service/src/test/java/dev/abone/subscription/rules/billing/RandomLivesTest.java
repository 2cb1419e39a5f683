package dev.abone.subscription.rules.billing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.subscription.Rehearsal;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.model.subscription.Extension;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.forecast.PeriodStatus;
import dev.abone.subscription.rules.forecast.Schedule;
import dev.abone.subscription.rules.forecast.ScheduledPeriod;
import dev.abone.subscription.rules.lifecycle.CancellationRules;
import dev.abone.subscription.rules.lifecycle.ExtensionRules;
import dev.abone.subscription.rules.lifecycle.PauseRules;
import dev.abone.subscription.rules.lifecycle.RenewalRules;
import dev.abone.subscription.rules.terms.PlanChangeRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every rule, in any order, under every policy. */
class RandomLivesTest {
    private static final Note NOTE = new Note("test", "test");

    @Property(seed = "11", tries = 1_500)
    void noDayIsBilledTwiceAndNoServedPeriodIsCalledOff(@ForAll long seed) {
        Random dice = new Random(seed);
        LocalDate day = LocalDate.of(2028, 1, 20).plusDays(dice.nextInt(15));
        String terms = any(
                        dice,
                        "'trial_days': 10",
                        "'billing_day': 15",
                        "'billing_day': 1",
                        "'cycle': '30_days'",
                        "'auto_renew': false")
                + ", 'dunning_policy': '" + policy(dice) + "'";
        Rehearsal shop = Rehearsal.of(day.toString(), terms);
        List<String> life = new ArrayList<>(List.of(day + " " + terms));
        for (int step = 0; step < 16; step++) {
            day = day.plusDays(dice.nextInt(3) == 0 ? dice.nextInt(40) : dice.nextInt(4));
            try {
                List<UUID> served = servedBills(shop.until(day).timeline());
                life.add(day + " " + shop.status().code() + ":");
                act(shop, dice, life::add);
                assertThat(shop.bills())
                        .filteredOn(bill -> served.contains(bill.id()))
                        .noneMatch(bill -> bill.status() == Bill.Status.CANCELLED);
                List<ScheduledPeriod> billed = Schedule.of(shop.timeline()).stream()
                        .filter(period -> period.status() != PeriodStatus.SKIPPED)
                        .toList();
                for (int i = 1; i < billed.size(); i++) {
                    assertThat(billed.get(i).start()).isAfter(billed.get(i - 1).end());
                }
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(life + " on " + day + ": " + failure, failure);
            }
        }
    }

    /** Of the periods that were over before service stopped. */
    private static List<UUID> servedBills(Timeline timeline) {
        Subscription s = timeline.subscription();
        LocalDate stopped =
                s.suspension() == null ? timeline.today() : s.suspension().since();
        return timeline.billedPeriods().stream()
                .filter(period -> s.status() != SubscriptionStatus.INCOMPLETE
                        && period.end().isBefore(stopped))
                .map(PeriodRecord::invoiceId)
                .toList();
    }

    private static void act(Rehearsal shop, Random dice, Consumer<String> tell) {
        LocalDate today = shop.timeline().today();
        String deed = any(
                dice,
                "pay",
                "pay",
                "pay one",
                "suspend",
                "suspend",
                "change",
                "change",
                "change",
                "withdraw",
                "pause",
                "resume",
                "renew",
                "extend",
                "bill early",
                "cancel",
                "keep");
        List<Bill> open = shop.timeline().openBills();
        int days = 1 + dice.nextInt(50);
        tell.accept(deed + " " + days);
        switch (deed) {
            case "pay" -> shop.payAll();
            case "pay one" ->
                open.stream()
                        .skip(days % 2)
                        .limit(1)
                        .forEach(bill -> shop.hear(bill, "paid", Money.zero(bill.currency())));
            case "suspend" ->
                open.stream()
                        .filter(bill -> bill.request().dueDate().isBefore(today))
                        .skip(days % 2)
                        .limit(1)
                        .forEach(shop::suspendFor);
            case "change" -> {
                Offer offer = new Offer(
                        new PlanTerms(Ids.next(), "p", "Plan", Map.of(), List.of(), 0, null),
                        List.of(new Item("Plan", Money.of(days + "0", "TRY"), BigDecimal.ONE)),
                        any(dice, Cycle.MONTHLY, Cycle.MONTHLY, Cycle.QUARTERLY),
                        policy(dice));
                PlanChangeMode mode = any(dice, PlanChangeMode.values());
                LocalDate from = dice.nextInt(4) == 0 ? today.plusDays(days) : null;
                tell.accept(mode + " " + offer.cycle() + " " + offer.dunningPolicy() + " " + from);
                shop.attempt(timeline -> PlanChangeRules.request(timeline, offer, mode, from, NOTE));
            }
            case "withdraw" -> shop.attempt(PlanChangeRules::withdraw);
            case "pause" ->
                shop.attempt(
                        timeline -> PauseRules.pause(timeline, "Ara", days % 3 == 0 ? null : today.plusDays(days)));
            case "resume" -> shop.attempt(timeline -> PauseRules.resume(timeline, true));
            case "renew" -> shop.attempt(timeline -> RenewalRules.renew(timeline, NOTE));
            case "extend" -> shop.attempt(timeline -> ExtensionRules.extend(timeline, new Extension(days, "Arıza")));
            case "bill early" ->
                Schedule.of(shop.timeline()).stream()
                        .filter(period -> period.invoiceId() == null && period.status() == PeriodStatus.PENDING)
                        .skip(days % 2)
                        .limit(1)
                        .forEach(period -> shop.attempt(timeline -> Schedule.billEarly(timeline, period.start())));
            case "cancel" ->
                shop.attempt(timeline -> CancellationRules.cancel(
                        timeline, new Cancellation(null, days % 5 > 0, false, days % 10 == 0)));
            default -> shop.attempt(CancellationRules::keep);
        }
    }

    private static String policy(Random dice) {
        return any(dice, "contract", "prepaid", "prepaid", "standard");
    }

    @SafeVarargs
    private static <T> T any(Random dice, T... choices) {
        return choices[dice.nextInt(choices.length)];
    }
}
