package dev.abone.dunning.policy;

import dev.abone.common.value.Coded;

public enum LastStep implements Coded {
    PAUSE,
    SUSPEND,
    CANCEL,
    COLLECTIONS,
    NOTHING
}
