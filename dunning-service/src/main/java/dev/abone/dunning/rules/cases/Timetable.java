package dev.abone.dunning.rules.cases;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.abone.dunning.model.cases.DunningCase;
import dev.abone.dunning.model.cases.LateFee;
import dev.abone.dunning.model.policy.LateFeeRule;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.dunning.model.policy.Reminder;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The steps of a policy that a case has not dealt with yet, and their days. */
record Timetable(DunningCase of, Policy policy) {

    @Nullable
    LocalDate attempt() {
        return firstAfter(of.attemptedThrough(), policy.cardAttempts().stream().map(this::day));
    }

    @Nullable
    LocalDate reminder() {
        return firstAfter(of.remindedThrough(), reminders().map(reminder -> day(reminder.day())));
    }

    @Nullable
    LocalDate fee() {
        return firstAfter(of.finedThrough(), feeRules().flatMap(rule -> rule.occasions(of.countsFrom())));
    }

    @Nullable
    LocalDate pastDue() {
        return of.pastDueOn() == null ? day(1) : null;
    }

    @Nullable
    LocalDate lastStep() {
        return of.lastStepOn() == null ? day(requireNonNullElse(of.graceDays(), policy.lastStepAfterDays()) + 1) : null;
    }

    /** Of those that are due, only the latest. */
    Optional<Reminder> reminderDue(LocalDate today) {
        return reminders()
                .filter(reminder -> isDue(day(reminder.day()), of.remindedThrough(), today))
                .max(comparing(Reminder::day));
    }

    /** One for each rule, however many of its occasions are due. */
    List<LateFee> feesDue(LocalDate today) {
        return feeRules()
                .filter(rule ->
                        rule.occasions(of.countsFrom()).anyMatch(occasion -> isDue(occasion, of.finedThrough(), today)))
                .map(rule -> LateFee.of(of, rule, today))
                .toList();
    }

    private Stream<Reminder> reminders() {
        return policy.reminders().stream().filter(reminder -> reminder.suits(of.kind(), of.balance()));
    }

    private Stream<LateFeeRule> feeRules() {
        return policy.lateFees().stream()
                .filter(rule -> rule.feeOn(of.finable()).isPositive() && hasRoom(rule));
    }

    /** An edit, or a reopening, can move a rule's occasions, and must not add to their number. */
    private boolean hasRoom(LateFeeRule rule) {
        return of.fees().stream().filter(fee -> fee.rule().equals(rule.code())).count()
                < requireNonNullElse(rule.maxCount(), 1);
    }

    private LocalDate day(int number) {
        return of.countsFrom().plusDays(number);
    }

    private static boolean isDue(LocalDate day, @Nullable LocalDate dealtThrough, LocalDate today) {
        return !day.isAfter(today) && (dealtThrough == null || day.isAfter(dealtThrough));
    }

    private static @Nullable LocalDate firstAfter(@Nullable LocalDate dealtThrough, Stream<LocalDate> days) {
        return days.filter(day -> isDue(day, dealtThrough, LocalDate.MAX))
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
