package dev.abone.dunning.chase;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.common.time.Dates;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.Ids;
import dev.abone.dunning.policy.LastStep;
import dev.abone.dunning.policy.Policy;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ChasingTest {
    private static final Policy CONTRACT =
            new Policy(Ids.next(), 1, "contract", 0, 0, false, List.of(0, 1, 3, 7), LastStep.PAUSE, 30);
    private static final LocalDate DUE = LocalDate.of(2027, 2, 5);

    private DunningCase current = DunningCaseBuilder.builder()
            .status(DunningCase.Status.OPEN)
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
                Chasing.Decision decision = Chasing.decide(current, CONTRACT, day, confirmedUnpaid);
                current = decision.after();
                String steps = (decision.charge() ? " charge" : "")
                        + (decision.pastDue() ? " past_due" : "")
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
}
