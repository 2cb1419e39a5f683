package dev.abone.subscription.rules.terms;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.subscription.Rehearsal;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Item;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Offer;
import dev.abone.subscription.model.subscription.PlanChangeMode;
import dev.abone.subscription.model.subscription.PlanTerms;
import dev.abone.subscription.model.subscription.Proration;
import dev.abone.subscription.rules.forecast.Schedule;
import dev.abone.subscription.rules.forecast.ScheduledPeriod;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlanChangeRulesTest {
    private static final Note NOTE = new Note("test", "test");
    private static final String APRIL_AT_299 = "'items': [{'description': 'Basic', 'unit_price': 299}]";

    private static Money lira(String amount) {
        return Money.of(amount, "TRY");
    }

    private static Offer offer(Money price, Cycle cycle) {
        return new Offer(
                new PlanTerms(Ids.next(), "p", "Plan", Map.of(), List.of(), 0, null),
                List.of(new Item("Plan", price, BigDecimal.ONE)),
                cycle,
                null);
    }

    private record Outcome(LocalDate day, String figures) {
        Money part(int index) {
            return lira(figures.split(" ", -1)[index]);
        }
    }

    private static Outcome change(Rehearsal shop, Offer offer, PlanChangeMode mode, LocalDate date) {
        Proration asked = PlanChangeRules.request(shop.timeline(), offer, mode, date, NOTE);
        shop.then(timeline -> {});
        Timeline then = shop.timeline().rehearsedUntil(asked.effectiveDate());
        return new Outcome(
                asked.effectiveDate(), Rehearsal.figures(then, then.proration().orElse(asked)));
    }

    @Test
    void e8AnUpgradeInMidApril() {
        Rehearsal shop = Rehearsal.of("2027-04-01", APRIL_AT_299).until("2027-04-16");
        assertThat(change(shop, offer(lira("649"), Cycle.MONTHLY), PlanChangeMode.PRORATE, null)
                        .figures())
                .isEqualTo("149.50 324.50 175.00");
        assertThat(shop.bills())
                .extracting(bill -> bill.request().kind() + " " + bill.subtotal())
                .containsExactly("initial 299.00 TRY", "upgrade 175.00 TRY");
    }

    @Test
    void aCreditIsOfWhatWasReallyBilled() {
        Rehearsal shop = Rehearsal.of("2027-04-01", APRIL_AT_299);
        shop.hear(shop.bills().get(0), "paid", lira("29.90"));
        assertThat(change(shop.until("2027-04-16"), offer(lira("649"), Cycle.MONTHLY), PlanChangeMode.PRORATE, null)
                        .figures())
                .isEqualTo("134.55 324.50 189.95");
    }

    @Test
    void noneChangesTheTermsNowAndThePriceLater() {
        Rehearsal shop = Rehearsal.of("2027-04-01", APRIL_AT_299).until("2027-04-11");
        assertThat(change(shop, offer(lira("649"), Cycle.MONTHLY), PlanChangeMode.NONE, null)
                        .figures())
                .isEqualTo("0.00 0.00 0.00");
        assertThat(change(shop.until("2027-04-16"), offer(lira("99"), Cycle.MONTHLY), PlanChangeMode.PRORATE, null)
                        .figures())
                .isEqualTo("149.50 49.50 -100.00");
        assertThat(shop.until("2027-05-01").billed()).isEqualTo(lira("298"));
    }

    @Test
    void aChangeOfCycleCreditsTheUnusedDaysAndStartsANewPeriod() {
        Rehearsal shop =
                Rehearsal.of("2027-04-01", APRIL_AT_299 + ", 'billing_day': 1").until("2027-04-16");
        assertThat(change(shop, offer(lira("2990"), Cycle.ANNUAL), PlanChangeMode.PRORATE, null)
                        .figures())
                .isEqualTo("149.50 2990.00 2840.50");
        assertThat(Schedule.of(shop.timeline()))
                .extracting(p -> p.start() + " " + p.end())
                .containsExactly("2027-04-01 2027-04-15", "2027-04-16 2028-04-15", "2028-04-16 2029-04-15");
    }

    @Test
    void aRenewalThatWentAheadGivesWayToAChangeAndComesBackWhenThatIsWithdrawn() {
        Rehearsal shop = Rehearsal.of("2027-04-01", APRIL_AT_299 + ", 'dunning_policy': 'standard'")
                .until("2027-04-26")
                .payAll();
        change(shop, offer(lira("990"), Cycle.ANNUAL), PlanChangeMode.PERIOD_END, null);
        assertThat(Schedule.of(shop.timeline()))
                .extracting(p -> p.start() + " " + p.end() + " " + p.total())
                .containsExactly("2027-04-01 2027-04-30 299.00 TRY", "2027-05-01 2028-04-30 990.00 TRY");
        shop.then(PlanChangeRules::withdraw);
        assertThat(shop.bills())
                .extracting(bill -> bill.status().code() + " " + bill.subtotal().amount())
                .containsExactly("paid 299.00", "cancelled 299.00", "cancelled 990.00", "pending 299.00");
    }

    @Test
    void aRestartWaitsForItsPayment() {
        Rehearsal shop = Rehearsal.of("2027-04-01", APRIL_AT_299).payAll().until("2027-04-10");
        assertThat(change(shop, offer(lira("649"), Cycle.MONTHLY), PlanChangeMode.RESTART, null)
                        .figures())
                .isEqualTo("0.00 649.00 649.00");
        assertThat(shop.until("2027-04-13").timeline().subscription().plan()).isNull();
        assertThat(shop.payAll().schedule(3))
                .containsExactly(
                        "2027-04-01 2027-04-01 paid 299.00",
                        "2027-04-13 2027-04-13 paid 649.00",
                        "2027-05-13 2027-05-13 pending 649.00");
    }

    @Test
    void aRestartCallsOffWhatWasBilledForTheChangeThatItReplaces() {
        Rehearsal shop = Rehearsal.of("2027-04-01", APRIL_AT_299 + ", 'dunning_policy': 'standard'")
                .payAll()
                .until("2027-04-26");
        change(shop, offer(lira("990"), Cycle.ANNUAL), PlanChangeMode.PERIOD_END, null);
        change(shop, offer(lira("649"), Cycle.MONTHLY), PlanChangeMode.RESTART, null);
        assertThat(shop.billed()).isEqualTo(lira("1247"));
    }

    @Test
    void aChangeThatASuspensionHeldUpTakesItsInvoiceAlongWhenWithdrawn() {
        Rehearsal shop = Rehearsal.of("2027-04-01", APRIL_AT_299 + ", 'dunning_policy': 'standard'")
                .until("2027-04-26");
        change(shop, offer(lira("990"), Cycle.ANNUAL), PlanChangeMode.PERIOD_END, null);
        assertThat(shop.suspend()
                        .until("2027-05-02")
                        .then(PlanChangeRules::withdraw)
                        .billed())
                .isEqualTo(lira("299"));
    }

    @Test
    void atThePaywallAPeriodThatWasServedStaysOwed() {
        Rehearsal shop = Rehearsal.of("2027-04-01", APRIL_AT_299 + ", 'dunning_policy': 'prepaid'")
                .payAll()
                .until("2027-06-03")
                .suspend();
        change(shop, offer(lira("649"), Cycle.MONTHLY), PlanChangeMode.RESTART, null);
        assertThat(shop.bills())
                .extracting(bill -> bill.status().code() + " " + bill.subtotal().amount())
                .containsExactly("paid 299.00", "pending 299.00", "cancelled 299.00", "pending 649.00");
    }

    @Property(seed = "5", tries = 300)
    void creditsNeverExceedWhatWasBilledAndThePeriodCostsTheSumOfItsParts(@ForAll long seed) {
        Random random = new Random(seed);
        Rehearsal shop = Rehearsal.of("2028-02-01", APRIL_AT_299);
        BigDecimal[] priceOnDay = new BigDecimal[29];
        Arrays.fill(priceOnDay, new BigDecimal("299"));
        Money charged = lira("299");
        Money credited = lira("0");
        int changes = 0;
        for (int day = random.nextInt(5); day < 29; day += random.nextInt(6), changes++) {
            Money price = lira(BigDecimal.valueOf(random.nextInt(100_000), 2).toPlainString());
            Outcome figures = change(
                    shop.until(LocalDate.of(2028, 2, 1 + day)),
                    offer(price, Cycle.MONTHLY),
                    PlanChangeMode.PRORATE,
                    null);
            credited = credited.plus(figures.part(0));
            assertThat(credited).isLessThanOrEqualTo(charged);
            charged = charged.plus(figures.part(1));
            Arrays.fill(priceOnDay, day, 29, price.amount());
        }
        BigDecimal parts = Arrays.stream(priceOnDay)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(29), 6, RoundingMode.HALF_UP);
        assertThat(shop.billed()).isEqualTo(charged.minus(credited));
        assertThat(shop.billed().amount().subtract(parts).abs())
                .as("at most a kuruş of rounding a change")
                .isLessThanOrEqualTo(BigDecimal.valueOf(changes, 2));
    }

    @Property(seed = "6", tries = 400)
    void aScheduledChangeComesToItsPreviewAndPeriodsStayContiguous(@ForAll long seed) {
        Random random = new Random(seed);
        LocalDate day = LocalDate.of(2028, 1, 28).plusDays(random.nextInt(5));
        String terms = List.of("'trial_days': 10", "'billing_day': 15", "'cycle': '30_days'")
                .get(random.nextInt(3));
        Rehearsal shop = Rehearsal.of(
                day.toString(),
                terms + ", 'dunning_policy': '" + (random.nextBoolean() ? "standard" : "contract") + "'");
        for (int step = 0; step < 8; step++) {
            Offer offer = offer(
                    lira(String.valueOf(1 + random.nextInt(900))),
                    random.nextInt(3) == 0 ? Cycle.QUARTERLY : Cycle.MONTHLY);
            PlanChangeMode mode = List.of(PlanChangeMode.values()).get(random.nextInt(4));
            day = day.plusDays(random.nextInt(40));
            LocalDate effective = mode == PlanChangeMode.PERIOD_END ? null : day.plusDays(random.nextInt(45));
            Outcome preview = change(shop.until(day), offer, mode, effective);
            if (preview.day().isAfter(day) && random.nextInt(4) > 0) {
                day = preview.day();
                assertThat(shop.until(day).prorationOn(day)).isEqualTo(preview.figures());
            }
            if (random.nextBoolean()) {
                shop.payAll();
            }
        }
        List<ScheduledPeriod> schedule = Schedule.of(shop.timeline());
        for (int i = 1; i < schedule.size(); i++) {
            assertThat(schedule.get(i).start())
                    .isEqualTo(schedule.get(i - 1).end().plusDays(1));
        }
        assertThat(shop.billed().signum()).isNotNegative();
    }
}
