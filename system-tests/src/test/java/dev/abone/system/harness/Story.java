package dev.abone.system.harness;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/**
 * Something that happens over the days of 2027. The sandbox's clock only moves forward, so all stories are lived through
 * side by side, in one pass over the calendar.
 */
public abstract class Story extends Business {
    public record Step(Story story, LocalDate date, String what, Executable action) {}

    private final List<Step> steps = new ArrayList<>();

    protected Story() {
        super(Shared.ofTheStories());
    }

    /** The step is taken once that day's billing has settled, and the step before it has. */
    protected void on(String monthAndDay, String what, Executable action) {
        steps.add(new Step(this, LocalDate.parse("2027-" + monthAndDay), what, action));
    }

    public List<Step> steps() {
        return steps;
    }
}
