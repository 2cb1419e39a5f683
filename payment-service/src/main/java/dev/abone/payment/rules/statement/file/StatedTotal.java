package dev.abone.payment.rules.statement.file;

import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How many credits, or debits, a statement says it has, and what they come to. It may say only one of the two. */
public record StatedTotal(
        boolean credits, @Nullable Integer count, @Nullable BigDecimal sum) {
    /** An entry as the bank counts it, a batch being one. */
    public record Counted(boolean credit, Money amount, boolean booked) {}

    /** Banks differ in whether they count what is not booked yet, so either way agrees. */
    public Optional<String> disagreement(int statement, List<Counted> entries) {
        List<Counted> all =
                entries.stream().filter(entry -> entry.credit() == credits).toList();
        List<Counted> booked = all.stream().filter(Counted::booked).toList();
        if (Stream.of(booked, all).anyMatch(this::agreesWith)) {
            return Optional.empty();
        }
        return Optional.of("Statement " + statement + " does not add up: its " + (credits ? "credits" : "debits")
                + " are " + words(booked.size(), sumOf(booked)) + ", and it states " + words(count, sum) + ".");
    }

    private boolean agreesWith(List<Counted> entries) {
        return (count == null || count == entries.size()) && (sum == null || sum.compareTo(sumOf(entries)) == 0);
    }

    private static BigDecimal sumOf(List<Counted> entries) {
        return entries.stream().map(entry -> entry.amount().amount().abs()).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static String words(@Nullable Integer count, @Nullable BigDecimal sum) {
        return (count == null ? "" : count + " in number")
                + ((count == null || sum == null) ? "" : " and ")
                + (sum == null ? "" : sum.toPlainString() + " in all");
    }
}
