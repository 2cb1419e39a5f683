package dev.abone.subscription.rules.imports;

import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * What an import has made, or would.
 *
 * @param invoices for months that are due and unpaid
 */
public record Tally(Counts created, Counts updated, long invoices, Figures figures) {
    public static Tally none() {
        return new Tally(Counts.NONE, Counts.NONE, 0, Figures.none());
    }

    @Schema(name = "ImportCounts")
    public record Counts(int customers, int sites, int subscriptions) {
        public static final Counts NONE = new Counts(0, 0, 0);

        static Counts of(boolean customer, boolean site, boolean subscription) {
            return new Counts(customer ? 1 : 0, site ? 1 : 0, subscription ? 1 : 0);
        }

        public Counts plus(Counts other) {
            return new Counts(customers + other.customers, sites + other.sites, subscriptions + other.subscriptions);
        }
    }

    public Tally plus(Tally other) {
        return new Tally(
                created.plus(other.created),
                updated.plus(other.updated),
                invoices + other.invoices,
                figures.plus(other.figures));
    }
}
