package dev.abone.dunning.rules.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.dunning.model.cases.DunningCase;
import dev.abone.dunning.model.cases.DunningCaseBuilder;
import dev.abone.dunning.model.cases.LateFee;
import dev.abone.dunning.model.mail.MailKind;
import dev.abone.dunning.model.policy.LastStep;
import dev.abone.dunning.model.policy.LateFeeRule;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.dunning.model.policy.Reminder;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.time.Dates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class DunningRulesTest {
    private static final Policy CONTRACT = new Policy(
            Ids.next(), 1, "contract", 0, 0, false, List.of(0, 1, 3, 7), List.of(), List.of(), LastStep.PAUSE, 30);
    private static final LocalDate DUE = LocalDate.of(2027, 2, 5);

    private static final Money TOTAL = Money.of("1000.00", "TRY");

    private Policy policy = CONTRACT;
    private DunningCase current = DunningCaseBuilder.builder()
            .status(DunningCase.Status.OPEN)
            .id(Ids.next())
            .kind("renewal")
            .currency(TOTAL.currency())
            .total(TOTAL)
            .credited(Money.of("0", "TRY"))
            .offer(false)
            .balance(TOTAL)
            .history(List.of())
            .fees(List.of())
            .countsFrom(DUE)
            .collection(CollectionMethod.CARD)
            .nextActionOn(DUE)
            .build();

    /** What is done from the one day to the other, on the days that the case's timer names. */
    private List<String> chase(String from, String to, boolean confirmedUnpaid) {
        List<String> done = new ArrayList<>();
        for (LocalDate day : LocalDate.parse(from)
                .datesUntil(LocalDate.parse(to).plusDays(1))
                .toList()) {
            if (current.retryNow() || Dates.reached(current.nextActionOn(), day)) {
                DunningRules.Decision decision = DunningRules.decide(current, policy, day, confirmedUnpaid);
                current = decision.after();
                String steps = (decision.charge() ? " charge" : "")
                        + (decision.pastDue() ? " past_due" : "")
                        + (decision.reminder() == null
                                ? ""
                                : " remind" + decision.reminder().day())
                        + decision.fees().stream()
                                .map(fee -> " fee " + fee.amount().amount())
                                .collect(joining())
                        + (decision.lastStep() ? " pause" : "");
                if (!steps.isEmpty()) {
                    done.add(day + steps);
                }
            }
        }
        return done;
    }

    @Test
    void e4ACardThatAlwaysDeclines() {
        assertThat(chase("2027-02-05", "2027-06-01", true))
                .containsExactly(
                        "2027-02-05 charge",
                        "2027-02-06 charge past_due",
                        "2027-02-08 charge",
                        "2027-02-12 charge",
                        "2027-03-08 pause");
        assertThat(current.nextActionOn()).isNull();
    }

    @Test
    void aCashPayerIsNeverCharged() {
        current = current.withCollection(CollectionMethod.CASH);
        assertThat(chase("2027-02-05", "2027-06-01", true)).containsExactly("2027-02-06 past_due", "2027-03-08 pause");
    }

    @Test
    void attemptsMissedInDowntimeCollapseIntoOne() {
        assertThat(chase("2027-02-09", "2027-02-20", true))
                .containsExactly("2027-02-09 charge past_due", "2027-02-12 charge");
    }

    @Test
    void afterLongDowntimeTheCardGetsItsChanceBeforeThePause() {
        assertThat(chase("2027-04-01", "2027-04-09", true))
                .containsExactly("2027-04-01 charge past_due", "2027-04-02 pause");
    }

    @Test
    void aPlansOwnGraceCountsAlsoOnADayOfAnAttempt() {
        current = current.withGraceDays(0);
        assertThat(chase("2027-02-05", "2027-02-07", true))
                .containsExactly("2027-02-05 charge", "2027-02-06 charge past_due pause");
    }

    @Test
    void theLastStepWaitsWhileAPaymentMayBeOnItsWay() {
        assertThat(chase("2027-02-05", "2027-03-09", false)).noneMatch(step -> step.contains("pause"));
        assertThat(chase("2027-03-10", "2027-03-20", true)).containsExactly("2027-03-10 pause");
    }

    @Test
    void aHardDeclineEndsTheAttemptsUntilThereIsANewCard() {
        UUID stolen = Ids.next();
        chase("2027-02-05", "2027-02-05", true);
        current = current.afterHardDecline(stolen);
        assertThat(chase("2027-02-06", "2027-02-09", true)).containsExactly("2027-02-06 past_due");
        current = current.withNewCard(Ids.next()).afterHardDecline(stolen);
        assertThat(chase("2027-02-10", "2027-02-20", true)).containsExactly("2027-02-10 charge", "2027-02-12 charge");
    }

    private void chaseCashWith(List<Reminder> reminders, LateFeeRule... fees) {
        policy =
                new Policy(Ids.next(), 1, "own", 0, 0, false, List.of(), reminders, List.of(fees), LastStep.PAUSE, 300);
        current = current.withCollection(CollectionMethod.CASH).withPastDueOn(DUE);
    }

    private static Reminder on(int day) {
        return new Reminder(day, MailKind.REMINDER, null, null);
    }

    private static LateFeeRule weekly() {
        return new LateFeeRule("weekly", "Fee", 5, null, new BigDecimal("1.5"), null, 7, 3, null);
    }

    @Test
    void feesComeOncePerOccasionUpToTheirCount() {
        chaseCashWith(List.of(), weekly());

        assertThat(chase("2027-02-05", "2027-06-01", true))
                .containsExactly("2027-02-11 fee 15.00", "2027-02-18 fee 15.00", "2027-02-25 fee 15.00");
    }

    @Test
    void aFeeThatIsMovedToALaterDayIsNotLeviedAgain() {
        chaseCashWith(List.of(), new LateFeeRule("once", "Fee", 1, null, BigDecimal.ONE, null, null, null, null));
        assertThat(chase("2027-02-05", "2027-02-08", true)).containsExactly("2027-02-07 fee 10.00");

        chaseCashWith(List.of(), new LateFeeRule("once", "Fee", 9, null, BigDecimal.ONE, null, null, null, null));
        current = current.withNextActionOn(DUE);

        assertThat(chase("2027-02-09", "2027-03-01", true)).isEmpty();
    }

    @Test
    void afterDowntimeOnlyTheLatestReminderAndFeeAreMadeUp() {
        chaseCashWith(List.of(on(1), on(7), on(14), on(30)), weekly());

        assertThat(chase("2027-02-20", "2027-02-24", true)).containsExactly("2027-02-20 remind14 fee 15.00");
    }

    @Test
    void whoMayHavePaidIsNeitherRemindedNorFined() {
        chaseCashWith(List.of(on(6)), weekly());

        assertThat(chase("2027-02-05", "2027-02-12", false)).isEmpty();
        assertThat(chase("2027-02-13", "2027-02-14", true)).containsExactly("2027-02-13 remind6 fee 15.00");
    }

    @Test
    void aPromiseHoldsEverythingThroughItsDay() {
        chaseCashWith(List.of(on(1)), weekly());
        current = current.withHeldUntil(LocalDate.of(2027, 2, 15));

        assertThat(chase("2027-02-05", "2027-02-17", true)).containsExactly("2027-02-16 remind1 fee 15.00");
    }

    @Test
    void aFeeDrawsNoFeeAndARemindersConditionsHold() {
        chaseCashWith(
                List.of(
                        new Reminder(1, MailKind.REMINDER, List.of("renewal"), null),
                        new Reminder(2, MailKind.REMINDER, null, new BigDecimal("1000.01")),
                        on(3)),
                weekly());
        current = current.withKind(LateFee.KIND);

        assertThat(chase("2027-02-05", "2027-04-01", true)).containsExactly("2027-02-08 remind3");
    }
}
