package dev.abone.subscription.rules.timeline;

import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What time does to a subscription: the steps that fall due, taken in the order of their dates. */
public final class Agenda {
    /** Far above the 3,600 monthly periods of the whole range of dates. A step that changes nothing would loop for ever. */
    private static final int MOST_STEPS = 10_000;

    /** Something to be done on a day, or as soon after it as the rules next run. */
    public record Step(LocalDate on, Runnable take) {}

    /** Finds the next step of one kind, such as the end of a trial. */
    public interface Source {
        Optional<Step> nextStep(Timeline timeline);
    }

    private final List<Source> sources;

    /** Of two steps on one day, that of the source listed first is taken first. */
    public Agenda(List<Source> sources) {
        this.sources = List.copyOf(sources);
    }

    /** Takes every step that is due by today, and notes the day of the next. Running it again changes nothing. */
    void catchUp(Timeline timeline) {
        Optional<Step> next = next(timeline);
        for (int taken = 0; next.isPresent() && Dates.reached(next.get().on(), timeline.today()); taken++) {
            if (taken == MOST_STEPS) {
                throw new IllegalStateException(
                        "The agenda of " + timeline.subscription().id() + " does not get past "
                                + next.get().on());
            }
            next.get().take().run();
            next = next(timeline);
        }
        timeline.bookmark(
                timeline.subscription().nextNumber(), next.map(Step::on).orElse(null));
    }

    private Optional<Step> next(Timeline timeline) {
        if (timeline.subscription().status().isFinal()) {
            return Optional.empty();
        }
        return sources.stream()
                .flatMap(source -> source.nextStep(timeline).stream())
                .reduce((first, other) -> other.on().isBefore(first.on()) ? other : first);
    }
}
