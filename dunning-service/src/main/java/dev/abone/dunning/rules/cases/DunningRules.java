package dev.abone.dunning.rules.cases;

import static java.util.Objects.requireNonNullElse;

import dev.abone.dunning.model.cases.CaseStep;
import dev.abone.dunning.model.cases.DunningCase;
import dev.abone.dunning.model.cases.LateFee;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.dunning.model.policy.Reminder;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a policy does to a case on a given day. */
public final class DunningRules {
    /** The case afterwards, and what is to be asked of the other services. */
    public record Decision(
            DunningCase after,
            boolean charge,
            boolean pastDue,
            @Nullable Reminder reminder,
            List<LateFee> fees,
            boolean lastStep) {

        List<CaseStep> deeds(Policy policy, LocalDate today) {
            List<CaseStep> deeds = new ArrayList<>();
            if (charge) {
                deeds.add(new CaseStep(today, CaseStep.Kind.CARD_ATTEMPT, null));
            }
            if (pastDue) {
                deeds.add(new CaseStep(today, CaseStep.Kind.PAST_DUE, null));
            }
            if (reminder != null) {
                deeds.add(new CaseStep(
                        today, CaseStep.Kind.REMINDER, reminder.template().code()));
            }
            fees.forEach(fee -> deeds.add(new CaseStep(today, CaseStep.Kind.LATE_FEE, fee.rule())));
            if (lastStep) {
                deeds.add(new CaseStep(
                        today, CaseStep.Kind.LAST_STEP, policy.lastStep().code()));
            }
            return deeds;
        }

        private Decision leaving(DunningCase changed) {
            return new Decision(changed, charge, pastDue, reminder, fees, lastStep);
        }
    }

    private DunningRules() {}

    /**
     * Attempts that were missed in downtime collapse into one.
     *
     * @param confirmedUnpaid whether the payment service has just confirmed that nothing is paid or on its way; no reminder,
     *     fee or last step comes without that
     */
    public static Decision decide(DunningCase before, Policy policy, LocalDate today, boolean confirmedUnpaid) {
        if (before.status() != DunningCase.Status.OPEN) {
            return new Decision(
                    before.with()
                            .nextActionOn(null)
                            .retryNow(false)
                            .closedOn(requireNonNullElse(before.closedOn(), today))
                            .build(),
                    false,
                    false,
                    null,
                    List.of(),
                    false);
        }
        if (before.awaitingRelease()) {
            return new Decision(before.withClosedOn(null), false, false, null, List.of(), false);
        }
        Decision decision = due(before, policy, today, confirmedUnpaid && !isHeld(before, today));
        DunningCase after = decision.after().noting(decision.deeds(policy, today));
        return decision.leaving(after.withNextActionOn(nextDay(new Timetable(after, policy), today)));
    }

    public static boolean needsConfirming(DunningCase dunningCase, Policy policy, LocalDate today) {
        Timetable timetable = new Timetable(dunningCase, policy);
        LocalDate retry = (dunningCase.attempts() > 0 && !dunningCase.cardBlocked()) ? timetable.attempt() : null;
        return dunningCase.status() == DunningCase.Status.OPEN
                && !dunningCase.awaitingRelease()
                && !isHeld(dunningCase, today)
                && Dates.reached(
                        Dates.earliest(retry, timetable.reminder(), timetable.fee(), timetable.lastStep()), today);
    }

    /** What is done on the next day on which anything is, should the invoice stay unpaid. */
    public static List<CaseStep> next(DunningCase dunningCase, Policy policy) {
        DunningCase current = dunningCase;
        for (LocalDate day = current.nextActionOn(); day != null; day = current.nextActionOn()) {
            Decision decision = decide(current, policy, day, true);
            List<CaseStep> deeds = decision.deeds(policy, day);
            if (!deeds.isEmpty()) {
                return deeds;
            }
            current = decision.after();
        }
        return List.of();
    }

    private static Decision due(DunningCase before, Policy policy, LocalDate today, boolean mayPress) {
        Timetable timetable = new Timetable(before, policy);
        boolean attemptDay = before.retryNow() || (!isHeld(before, today) && Dates.reached(timetable.attempt(), today));
        boolean charge = attemptDay && before.collection() == CollectionMethod.CARD && !before.cardBlocked();
        boolean pastDue = Dates.reached(timetable.pastDue(), today);
        // After downtime the card gets its chance first, and a fee or the last step waits a day for it.
        boolean fine = mayPress
                && Dates.reached(timetable.fee(), today)
                && !(charge && Dates.reached(timetable.fee(), today.minusDays(1)));
        boolean lastStep = mayPress
                && Dates.reached(timetable.lastStep(), today)
                && !(charge && Dates.reached(timetable.lastStep(), today.minusDays(1)));
        Reminder reminder = mayPress ? timetable.reminderDue(today).orElse(null) : null;
        List<LateFee> fees = fine ? timetable.feesDue(today) : List.of();
        DunningCase after = before.with()
                .retryNow(false)
                .closedOn(null)
                .attempts(before.attempts() + (charge ? 1 : 0))
                .attemptedThrough(attemptDay ? today : before.attemptedThrough())
                .remindedThrough(reminder != null ? today : before.remindedThrough())
                .finedThrough(fine ? today : before.finedThrough())
                .fees(Stream.concat(before.fees().stream(), fees.stream()).toList())
                .pastDueOn(pastDue ? today : before.pastDueOn())
                .amountAtRisk(pastDue ? before.balance() : before.amountAtRisk())
                .lastStepOn(lastStep ? today : before.lastStepOn())
                .build();
        return new Decision(after, charge, pastDue, reminder, fees, lastStep);
    }

    /** A step that had to wait is looked at again tomorrow, or when the hold is over. */
    private static @Nullable LocalDate nextDay(Timetable timetable, LocalDate today) {
        LocalDate step =
                Dates.earliest(timetable.attempt(), timetable.reminder(), timetable.fee(), timetable.lastStep());
        LocalDate free = Dates.later(today, requireNonNullElse(timetable.of().heldUntil(), today))
                .plusDays(1);
        return Dates.earliest(timetable.pastDue(), step == null ? null : Dates.later(step, free));
    }

    private static boolean isHeld(DunningCase dunningCase, LocalDate today) {
        return dunningCase.heldUntil() != null && !today.isAfter(dunningCase.heldUntil());
    }
}
