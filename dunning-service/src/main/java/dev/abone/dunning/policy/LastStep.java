package dev.abone.dunning.policy;

import dev.abone.common.event.DunningStep;
import dev.abone.common.event.EventType;
import dev.abone.common.value.Coded;

public enum LastStep implements Coded {
    PAUSE(DunningStep.PAUSE),
    SUSPEND(DunningStep.SUSPEND);

    private final EventType<DunningStep> command;

    LastStep(EventType<DunningStep> command) {
        this.command = command;
    }

    public EventType<DunningStep> command() {
        return command;
    }
}
