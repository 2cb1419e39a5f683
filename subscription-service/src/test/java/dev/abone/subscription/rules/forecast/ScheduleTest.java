package dev.abone.subscription.rules.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.subscription.Rehearsal;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.cadence.Cycle;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.model.subscription.Extension;
import dev.abone.subscription.rules.lifecycle.CancellationRules;
import dev.abone.subscription.rules.lifecycle.ExtensionRules;
import dev.abone.subscription.rules.lifecycle.PauseRules;
import dev.abone.subscription.rules.timeline.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScheduleTest {
    @Test
    void e2TheFirstMonthIsNeverDueBeforeTheStart() {
        assertThat(Rehearsal.of("2027-01-10", "'billing_day': 5").schedule(2))
                .containsExactly("2027-01-01 2027-01-10 pending 1000.00", "2027-02-01 2027-02-05 pending 1000.00");
    }

    @Test
    void e3AShortMonthDoesNotShiftLaterOnes() {
        assertThat(Schedule.of(Rehearsal.of("2027-01-31", "'cycle': 'monthly'")
                        .until("2027-03-01")
                        .timeline()))
                .extracting(p -> p.start().toString())
                .startsWith("2027-01-31", "2027-02-28", "2027-03-31", "2027-04-30");
    }

    @ParameterizedTest
    @CsvSource({
        "quarterly, 2028-05-29",
        "semi_annual, 2028-08-29",
        "annual, 2029-02-28",
        "biennial, 2030-02-28",
        "triennial, 2031-02-28",
        "30_days, 2028-03-30"
    })
    void eachCycleFromALeapDay(String cycle, LocalDate second) {
        assertThat(Schedule.of(Rehearsal.of("2028-02-29", "'cycle': '" + cycle + "'")
                                .timeline())
                        .get(1)
                        .start())
                .isEqualTo(second);
    }

    @Test
    void theFirstMonthIsProratedOnlyWhenAsked() {
        assertThat(Rehearsal.of("2027-01-10", "'billing_day': 5, 'prorate_first_period': true")
                        .schedule(2))
                .containsExactly("2027-01-01 2027-01-10 pending 709.68", "2027-02-01 2027-02-05 pending 1000.00");
    }

    @ParameterizedTest
    @CsvSource({"2027-01-01, 2027-01-01", "2027-01-02, 2027-02-01", "2019-03-15, 2019-03-01", "2000-01-01, 2019-03-01"})
    void billFromLeavesOutPeriodsThatStartEarlier(String billFrom, LocalDate first) {
        Rehearsal old = Rehearsal.of(
                "2027-01-20", "'billing_day': 1, 'start_date': '2019-03-15', 'bill_from': '" + billFrom + "'");
        assertThat(Schedule.of(old.timeline()).get(0).start()).isEqualTo(first);
    }

    @Test
    void aStartedMonthIsOwedThoughThePauseComesBeforeItsBillingDay() {
        Rehearsal shop = Rehearsal.of("2027-01-01", "'billing_day': 20")
                .until("2027-02-01")
                .then(t -> PauseRules.pause(t, "Tadilat", null))
                .until("2027-03-25");
        assertThat(shop.bills())
                .extracting(bill -> bill.request().dueDate().toString())
                .containsExactly("2027-01-20", "2027-02-20");
        assertThat(shop.schedule(4))
                .endsWith("2027-03-01 2027-03-20 skipped 1000.00", "2027-04-01 2027-04-20 skipped 1000.00");
    }

    @Test
    void nothingIsOwedForASubscriptionCancelledBeforeItsStart() {
        Rehearsal shop = Rehearsal.of("2027-01-05", "'billing_day': 1, 'start_date': '2027-01-10'")
                .then(t -> CancellationRules.cancel(t, new Cancellation(null, false, false, false)));
        assertThat(shop.until("2027-03-01").bills()).isEmpty();
    }

    @Property(seed = "3", tries = 200)
    void periodsNeitherOverlapNorLeaveAGapAndNoneIsBilledTwice(@ForAll long seed) {
        Random random = new Random(seed);
        Cycle cycle = List.of(Cycle.values()).get(random.nextInt(Cycle.values().length));
        String calendar = cycle != Cycle.THIRTY_DAYS && random.nextBoolean()
                ? ", 'billing_day': " + (1 + random.nextInt(28))
                : "";
        LocalDate day = LocalDate.of(2028, 1, 27).plusDays(random.nextInt(36));
        Rehearsal shop = Rehearsal.of(
                day.toString(),
                "'cycle': '" + cycle.code() + "'" + calendar
                        + (random.nextBoolean() ? ", 'dunning_policy': 'standard'" : ""));
        for (int step = 0; step < 12; step++) {
            day = day.plusDays(random.nextInt(70));
            shop.until(day).then(timeline -> actAtRandom(timeline, random));
        }
        List<ScheduledPeriod> schedule = Schedule.of(shop.timeline());
        for (int i = 1; i < schedule.size(); i++) {
            assertThat(schedule.get(i).start())
                    .isEqualTo(schedule.get(i - 1).end().plusDays(1));
        }
        assertThat(schedule.get(schedule.size() - 1).end()).isAfterOrEqualTo(day.plusMonths(12));
        assertThat(shop.bills())
                .filteredOn(bill -> bill.status() != Bill.Status.CANCELLED)
                .extracting(Bill::periodId)
                .doesNotHaveDuplicates();
        LocalDate today = day;
        assertThat(schedule)
                .filteredOn(p -> !p.dueDate().isAfter(today) && p.status() != PeriodStatus.SKIPPED)
                .allMatch(p -> p.invoiceId() != null);
    }

    private static void actAtRandom(Timeline timeline, Random random) {
        if (timeline.subscription().pause() != null) {
            PauseRules.resume(timeline, true);
        } else if (random.nextInt(3) == 0) {
            ExtensionRules.extend(timeline, new Extension(1 + random.nextInt(45), "x"));
        } else if (random.nextBoolean()) {
            PauseRules.pause(
                    timeline,
                    "x",
                    random.nextBoolean() ? null : timeline.today().plusDays(1 + random.nextInt(60)));
        } else {
            List<ScheduledPeriod> pending = Schedule.of(timeline).stream()
                    .filter(p -> p.status() == PeriodStatus.PENDING)
                    .toList();
            Schedule.billEarly(
                    timeline, pending.get(random.nextInt(pending.size())).start());
        }
    }
}
