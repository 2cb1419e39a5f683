package dev.abone.subscription.contract;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** @param byDunning set when an unpaid invoice caused the pause; paying then ends it */
public record Pause(
        LocalDate since, String reason, @Nullable LocalDate resumeDate, boolean byDunning) {}
