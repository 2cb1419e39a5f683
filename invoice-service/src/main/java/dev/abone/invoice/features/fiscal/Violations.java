package dev.abone.invoice.features.fiscal;

import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.model.fiscal.SevenDayRule;
import dev.abone.invoice.storage.Invoices;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.input.Scalars;
import dev.abone.runtime.paging.Page;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Finds the invoices that lack a fiscal document. The conditions are those of the table's partial indexes. */
public final class Violations {
    /** Which list is meant. With {@code soonDays}, those that become violations within as many days. */
    record Scope(
            FiscalSettings.Occasion countedFrom,
            boolean all,
            @Nullable Integer soonDays) {
        static Scope overdue(FiscalSettings.Occasion countedFrom) {
            return new Scope(countedFrom, false, null);
        }

        Scope soon(int days) {
            return new Scope(countedFrom, all, days);
        }
    }

    /** Where a page ended. */
    record Place(LocalDate deadline, UUID invoiceId) {
        static Place parse(String cursor) {
            int split = cursor.indexOf('_');
            LocalDate deadline = Scalars.given("cursor", LocalDate.class, cursor.substring(0, Math.max(0, split)));
            return new Place(deadline, UUID.fromString(cursor.substring(split + 1)));
        }
    }

    private Violations() {}

    /** The condition for an invoice whose time has come for a document that it lacks. */
    public static String undocumented(FiscalSettings.Occasion on) {
        return "fiscal_document is null and total > 0 and "
                + (on == FiscalSettings.Occasion.PAYMENT
                        ? "status = 'paid'"
                        : "status not in ('draft', 'cancelled', 'refunded')");
    }

    static Filter filter(Scope scope, LocalDate today) {
        LocalDate latest = SevenDayRule.latestViolating(today);
        Integer soon = scope.soonDays();
        return new Filter()
                .where(undocumented(scope.countedFrom()))
                .where(scope.all() ? "fiscal_invoice or status = 'paid'" : "fiscal_invoice")
                .between(
                        column(scope),
                        soon == null ? null : latest.plusDays(1),
                        soon == null ? latest : latest.plusDays(soon));
    }

    static Uni<Long> count(Sql sql, Scope scope, LocalDate today) {
        Filter filter = filter(scope, today);
        return sql.number("select count(*) from invoice where " + filter.sql(), filter.values());
    }

    /** Oldest first. */
    static Uni<Page<Violation>> page(Sql sql, Scope scope, LocalDate today, Optional<Place> after, int limit) {
        Filter filter = filter(scope, today);
        String column = column(scope);
        after.ifPresent(place -> {
            filter.where(column + " >= ?", place.deadline().minusDays(SevenDayRule.DAYS));
            filter.where(column + " > $" + filter.values().length + " or id > ?", place.invoiceId());
        });
        return sql.list(
                        Invoices.TABLE,
                        filter.sql() + " order by " + column + ", id limit " + (limit + 1),
                        filter.values())
                .map(found -> found.stream()
                        .map(invoice -> Violation.of(invoice, scope.countedFrom(), today))
                        .toList())
                .map(found -> Page.cut(found, limit, last -> last.deadline() + "_" + last.invoiceId()));
    }

    private static String column(Scope scope) {
        return scope.countedFrom() == FiscalSettings.Occasion.PAYMENT ? "paid_on" : "issue_date";
    }
}
