package dev.abone.subscription.model.subscription;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** @param byDunning set when an unpaid invoice caused the pause; paying then ends it */
public record Pause(
        LocalDate since, String reason, @Nullable LocalDate resumeDate, boolean byDunning) {}
