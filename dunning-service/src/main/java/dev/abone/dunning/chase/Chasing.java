package dev.abone.dunning.chase;

import static java.util.Objects.requireNonNullElse;

import dev.abone.common.time.Dates;
import dev.abone.common.value.CollectionMethod;
import dev.abone.dunning.policy.Policy;
import java.time.LocalDate;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** What a policy does to a case on a given day. */
public final class Chasing {
    /** The case afterwards, and what is to be asked of the other services. */
    public record Decision(DunningCase after, boolean charge, boolean pastDue, boolean lastStep) {}

    private Chasing() {}

    /**
     * Attempts that were missed in downtime collapse into one.
     *
     * @param confirmedUnpaid whether the payment service has just confirmed that nothing is paid or on its way; the last
     *     step is never taken without that
     */
    public static Decision decide(DunningCase before, Policy policy, LocalDate today, boolean confirmedUnpaid) {
        if (before.status() != DunningCase.Status.OPEN) {
            return new Decision(before.with().nextActionOn(null).retryNow(false).build(), false, false, false);
        }
        boolean attemptDay = before.retryNow() || Dates.reached(nextAttempt(before, policy), today);
        boolean charge = attemptDay && before.collection() == CollectionMethod.CARD && !before.cardBlocked();
        boolean pastDue = Dates.reached(pastDueDay(before), today);
        // After downtime the card gets its chance first, and the last step waits a day for it.
        boolean cardFirst = charge && Dates.reached(lastStepDay(before, policy), today.minusDays(1));
        boolean lastStep = isLastStepDue(before, policy, today) && confirmedUnpaid && !cardFirst;
        DunningCase after = before.with()
                .retryNow(false)
                .attempts(before.attempts() + (charge ? 1 : 0))
                .attemptedThrough(attemptDay ? today : before.attemptedThrough())
                .pastDueOn(pastDue ? today : before.pastDueOn())
                .lastStepOn(lastStep ? today : before.lastStepOn())
                .build();
        LocalDate next = Dates.earliest(nextAttempt(after, policy), pastDueDay(after), lastStepDay(after, policy));
        // A last step that had to wait is looked at again tomorrow.
        boolean waits = Dates.reached(next, today);
        return new Decision(after.withNextActionOn(waits ? today.plusDays(1) : next), charge, pastDue, lastStep);
    }

    public static boolean isLastStepDue(DunningCase dunningCase, Policy policy, LocalDate today) {
        return dunningCase.status() == DunningCase.Status.OPEN
                && Dates.reached(lastStepDay(dunningCase, policy), today);
    }

    private static @Nullable LocalDate nextAttempt(DunningCase dunningCase, Policy policy) {
        return policy.cardAttempts().stream()
                .map(day -> dunningCase.countsFrom().plusDays(day))
                .filter(date -> dunningCase.attemptedThrough() == null || date.isAfter(dunningCase.attemptedThrough()))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }

    private static @Nullable LocalDate pastDueDay(DunningCase dunningCase) {
        return dunningCase.pastDueOn() == null ? dunningCase.countsFrom().plusDays(1) : null;
    }

    private static @Nullable LocalDate lastStepDay(DunningCase dunningCase, Policy policy) {
        return dunningCase.lastStepOn() == null
                ? dunningCase
                        .countsFrom()
                        .plusDays(requireNonNullElse(dunningCase.graceDays(), policy.lastStepAfterDays()) + 1L)
                : null;
    }
}
