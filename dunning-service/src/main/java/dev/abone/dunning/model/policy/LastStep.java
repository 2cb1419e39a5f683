package dev.abone.dunning.model.policy;

import dev.abone.values.code.Coded;

public enum LastStep implements Coded {
    PAUSE,
    SUSPEND,
    CANCEL,
    COLLECTIONS,
    NOTHING
}
