package dev.abone.subscription.rules.imports;

import dev.abone.subscription.model.customer.Customer;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The sheet beside Abone. Each difference is Abone's figure less the sheet's.
 *
 * @param matchingDays the days in a row, of those with a check, whose last check matched
 * @param customers the first thousand of the {@code customerCount} that differ
 */
@Schema(name = "DualRunComparison")
public record Comparison(
        Currency currency,
        boolean matches,
        int matchingDays,
        Side sheet,
        Side abone,
        Side difference,
        int customerCount,
        List<CustomerDifference> customers) {
    private static final int MOST_LISTED = 1_000;

    @Schema(name = "DualRunFigures")
    public record Side(Money mrrGross, long paidCount, long pendingCount) {
        static Side of(Figures figures) {
            return new Side(figures.mrrGross(), figures.paid(), figures.pending());
        }

        Side minus(Side other) {
            return new Side(
                    mrrGross.minus(other.mrrGross), paidCount - other.paidCount, pendingCount - other.pendingCount);
        }
    }

    /** @param customerId null for one whom only the sheet has */
    public record CustomerDifference(
            String customer, @Nullable UUID customerId, Side sheet, Side abone, Side difference) {}

    /** Both sides of each customer, by name, as they are gathered. */
    public static final class Ledger {
        private final Map<String, Both> customers = new LinkedHashMap<>();

        private record Both(String name, @Nullable UUID id, Figures sheet, Figures abone) {}

        public void addSheet(String name, Figures figures) {
            add(new Both(name, null, figures, Figures.none()));
        }

        public void addAbone(Customer customer, Figures figures) {
            add(new Both(customer.name(), customer.id(), Figures.none(), figures));
        }

        private void add(Both more) {
            customers.merge(
                    TextFolding.key(more.name()),
                    more,
                    (a, b) -> new Both(
                            a.name(),
                            a.id() == null ? b.id() : a.id(),
                            a.sheet().plus(b.sheet()),
                            a.abone().plus(b.abone())));
        }

        public Figures sheet() {
            return customers.values().stream().map(Both::sheet).reduce(Figures.none(), Figures::plus);
        }

        public Comparison close(int matchingDaysBefore) {
            Side sheet = Side.of(sheet());
            Side abone = Side.of(customers.values().stream().map(Both::abone).reduce(Figures.none(), Figures::plus));
            List<Both> differing = customers.values().stream()
                    .filter(both -> !Side.of(both.sheet()).equals(Side.of(both.abone())))
                    .toList();
            boolean matches = differing.isEmpty() && sheet.equals(abone);
            return new Comparison(
                    SheetRow.lira(),
                    matches,
                    matches ? matchingDaysBefore + 1 : 0,
                    sheet,
                    abone,
                    abone.minus(sheet),
                    differing.size(),
                    differing.stream()
                            .limit(MOST_LISTED)
                            .map(both -> new CustomerDifference(
                                    both.name(),
                                    both.id(),
                                    Side.of(both.sheet()),
                                    Side.of(both.abone()),
                                    Side.of(both.abone()).minus(Side.of(both.sheet()))))
                            .toList());
        }
    }
}
