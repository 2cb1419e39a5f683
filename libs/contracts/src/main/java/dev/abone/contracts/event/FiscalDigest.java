package dev.abone.contracts.event;

import static java.util.stream.Collectors.joining;

import dev.abone.values.money.Money;
import dev.abone.values.text.Language;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Map;

/**
 * A day's violations of the 7-day rule, for the accountants.
 *
 * @param oldest the first of the violations, then of those that are due soon
 * @param recipients beside the users who are accountants
 */
public record FiscalDigest(LocalDate date, long overdue, long dueSoon, List<Entry> oldest, List<String> recipients)
        implements EventData {
    public static final EventType<FiscalDigest> DUE =
            new EventType<>(Topic.TO_DUNNING, "fiscal_digest.due", FiscalDigest.class);

    public record Entry(String number, String customerName, LocalDate paidOn, Currency currency, Money total) {}

    @Override
    public String subject() {
        return date.toString();
    }

    @Override
    public String key() {
        return "fiscal-digest";
    }

    @Override
    public long version() {
        return 1;
    }

    /** All that its mail's template can reach. */
    public Map<String, String> facts(Language language) {
        String list = oldest.stream()
                .map(entry -> String.join(
                        "  ",
                        language.date(entry.paidOn()),
                        entry.number(),
                        language.money(entry.total()),
                        entry.customerName().replaceAll("(?U)\\s+", " ")))
                .collect(joining("\n"));
        return Map.of(
                "date",
                language.date(date),
                "overdue",
                String.valueOf(overdue),
                "due_soon",
                String.valueOf(dueSoon),
                "list",
                list);
    }
}
