package dev.abone.subscription.timeline;

import dev.abone.common.time.Dates;
import dev.abone.subscription.cadence.Slot;
import dev.abone.subscription.contract.Pause;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.lifecycle.Cancelling;
import dev.abone.subscription.lifecycle.Pausing;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;

/** What time does to a subscription: the steps that fall due, taken in the order of their dates. */
public final class Agenda {
    private record Step(LocalDate on, Runnable take) {}

    private Agenda() {}

    /** Takes every step that is due by today, and notes the day of the next. Running it again changes nothing. */
    public static void catchUp(Timeline timeline) {
        Optional<Step> next = next(timeline);
        while (next.isPresent() && Dates.reached(next.get().on(), timeline.today())) {
            next.get().take().run();
            next = next(timeline);
        }
        timeline.bookmark(
                timeline.subscription().nextNumber(), next.map(Step::on).orElse(null));
    }

    /** Of two steps on one day, the one listed first is taken first. */
    private static Optional<Step> next(Timeline timeline) {
        if (timeline.subscription().status().isFinal()) {
            return Optional.empty();
        }
        return Stream.of(ending(timeline), resuming(timeline), nextPeriod(timeline))
                .flatMap(Optional::stream)
                .reduce((first, other) -> other.on().isBefore(first.on()) ? other : first);
    }

    private static Optional<Step> ending(Timeline timeline) {
        return Optional.ofNullable(timeline.subscription().endsOn())
                .map(last -> new Step(last.plusDays(1), () -> Cancelling.finish(timeline)));
    }

    private static Optional<Step> resuming(Timeline timeline) {
        return Optional.ofNullable(timeline.subscription().pause())
                .map(Pause::resumeDate)
                .map(day -> new Step(day, () -> Pausing.resumeOn(timeline, day)));
    }

    private static Optional<Step> nextPeriod(Timeline timeline) {
        Subscription subscription = timeline.subscription();
        int number = subscription.nextNumber();
        while (timeline.period(number).isPresent()) {
            number++;
        }
        timeline.bookmark(number, subscription.nextRunOn());
        Slot slot = subscription.cadence().slot(number);
        if (Cancelling.neverStarts(subscription, slot)) {
            return Optional.empty();
        }
        if (Pausing.startsInPause(subscription, slot)) {
            return Optional.of(new Step(slot.serviceStart(), () -> Billing.skip(timeline, slot)));
        }
        LocalDate invoiceOn =
                slot.dueDate().minusDays(timeline.surroundings().policy().leadDays());
        return Optional.of(new Step(invoiceOn, () -> Billing.bill(timeline, slot)));
    }
}
