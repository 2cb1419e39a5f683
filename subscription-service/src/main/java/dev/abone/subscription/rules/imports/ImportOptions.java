package dev.abone.subscription.rules.imports;

import dev.abone.sheets.SheetOptions;
import org.jspecify.annotations.Nullable;

/**
 * @param type for rows that name none
 * @param zero what a month's amount of 0 means
 */
public record ImportOptions(
        int year,
        int billingDay,
        boolean skipBadRows,
        @Nullable Tracking type,
        Mark.@Nullable Kind zero,
        SheetOptions file) {

    public SubscriberLayout layout() {
        return new SubscriberLayout(year, type != null);
    }
}
