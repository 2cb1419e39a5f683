package dev.abone.invoice.rules.finding;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BilledDays;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.peer.DaysOwed;
import dev.abone.contracts.reconcile.Finding;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.rules.credit.LineRemainder;
import dev.abone.invoice.rules.credit.Remainders;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Days that were paid for, and neither served nor given back. */
final class LostCredits {
    private LostCredits() {}

    /** The negative lines of cancelled invoices that nothing has made good. A credit that waits may yet do so. */
    static Stream<Finding> withCancelledInvoices(DocumentHistory history, Set<UUID> waiting) {
        List<Invoice> cancelled = history.invoices().stream()
                .filter(invoice -> invoice.cancelledOn() != null
                        && invoice.subscriptionId() != null
                        && history.paper(invoice.id()).namesNoLine())
                .toList();
        return cancelled.stream()
                .filter(invoice -> !waiting.contains(invoice.subscriptionId()))
                .flatMap(invoice -> {
                    List<Line> dropped = invoice.lines().stream()
                            .filter(line -> line.total().signum() < 0 && !isCarriedAgain(line, invoice, cancelled))
                            .map(Line::negated)
                            .toList();
                    return history.paper(invoice.id())
                            .finding(
                                    Finding.Kind.LOST_CREDIT,
                                    Money.sum(invoice.currency(), dropped, credit -> lost(history, invoice, credit)),
                                    "of credit was lost when it was cancelled.");
                });
    }

    /** A paid period that never started, and the rest of one that a restart cut short. This draws on the history's remainders. */
    static Stream<Finding> neverServed(
            DocumentHistory history,
            Map<UUID, List<DaysOwed.Unserved>> byInvoice,
            Map<UUID, List<DaysOwed.Restart>> bySubscription) {
        return history.invoices().stream()
                .filter(invoice -> invoice.status() == InvoiceStatus.PAID)
                .flatMap(invoice -> {
                    List<LineRemainder> charges = history.remainders().chargesOf(invoice.id());
                    List<Line> lost = new ArrayList<>();
                    for (DaysOwed.Unserved days : byInvoice.getOrDefault(invoice.id(), List.of())) {
                        charges.stream()
                                .filter(charge -> charge.billed().description().equals(days.description()))
                                .flatMap(charge -> take(charge, days.firstDay(), days.lastDay()).stream())
                                .findFirst()
                                .ifPresent(lost::add);
                    }
                    for (DaysOwed.Restart restart : bySubscription.getOrDefault(invoice.subscriptionId(), List.of())) {
                        if (invoice.id().compareTo(restart.invoiceId()) < 0) {
                            charges.forEach(
                                    charge -> takeFrom(charge, restart.day()).ifPresent(lost::add));
                        }
                    }
                    return history.paper(invoice.id())
                            .finding(
                                    Finding.Kind.LOST_CREDIT,
                                    Money.sum(invoice.currency(), lost, Line::total),
                                    "was paid for days that were neither served nor credited.");
                });
    }

    private static Optional<Line> takeFrom(LineRemainder charge, LocalDate day) {
        return Optional.ofNullable(charge.billed().period())
                .filter(days -> days.contains(day)
                        && BillData.Line.SUBSCRIPTION.equals(charge.billed().category()))
                .flatMap(days -> take(charge, new Period(days.start(), day).days(), days.days()));
    }

    private static Optional<Line> take(LineRemainder charge, long firstDay, long lastDay) {
        return Optional.ofNullable(charge.billed().period())
                .map(period -> Math.toIntExact(period.days()))
                .filter(of -> firstDay <= of)
                .flatMap(of -> charge.take(new BilledDays(
                        charge.invoiceId(),
                        1,
                        Math.toIntExact(firstDay),
                        Math.toIntExact(Math.min(lastDay, of)),
                        of,
                        null)));
    }

    /** It then counts with the last invoice that had it. */
    private static boolean isCarriedAgain(Line credit, Invoice invoice, List<Invoice> cancelled) {
        return cancelled.stream()
                .filter(later -> later.createdAt().isAfter(invoice.createdAt()))
                .flatMap(later -> later.lines().stream())
                .anyMatch(line -> line.total().signum() < 0 && isForTheSameDays(line, credit));
    }

    private static Money lost(DocumentHistory history, Invoice cancelled, Line credit) {
        Money zero = Money.zero(cancelled.currency());
        boolean madeGood = history.remainders().credits().stream()
                .anyMatch(
                        later -> !history.paper(later.documentId()).createdAt().isBefore(cancelled.createdAt())
                                && isForTheSameDays(later.line(), credit));
        if (madeGood) {
            return zero;
        }
        Period days = credit.period();
        if (days == null) {
            return credit.total();
        }
        boolean planChange = cancelled.period() == null
                && BillData.Line.SUBSCRIPTION.equals(credit.category())
                && !cancelled.kind().equals("final");
        Money due = planChange
                ? credit.total().fraction(daysBilledAgain(history, cancelled, days), days.days())
                : credit.total();
        // A credit falls with the invoice that it was for, and is never more than what is left of its line.
        Remainders before = Remainders.of(
                history.invoices().stream()
                        .filter(invoice -> invoice.createdAt().isBefore(cancelled.createdAt()))
                        .toList(),
                List.of());
        return before.daysNamedBy(credit.description(), days)
                .map(named -> history.remainders()
                        .charge(named)
                        .map(charge -> charge.left().total().min(due))
                        .orElse(zero))
                .orElse(due);
    }

    /** With a plan change cancelled, the first charge pays for its days again. They are lost only where another bills them too. */
    private static long daysBilledAgain(DocumentHistory history, Invoice cancelled, Period days) {
        return history.papers().stream()
                .filter(paper -> paper.createdAt().isAfter(cancelled.createdAt()) && !history.isCancelled(paper.id()))
                .flatMap(paper -> history.remainders().chargesOf(paper.id()).stream())
                .map(LineRemainder::billed)
                .filter(line -> BillData.Line.SUBSCRIPTION.equals(line.category()))
                .flatMap(line -> Stream.ofNullable(line.period()))
                .filter(again -> again.end().equals(days.end()))
                .mapToLong(again -> Math.min(again.days(), days.days()))
                .max()
                .orElse(0);
    }

    private static boolean isForTheSameDays(Line one, Line other) {
        Period days = one.period();
        Period others = other.period();
        return one.description().equals(other.description())
                && ((days == null || others == null)
                        ? Objects.equals(days, others)
                        : (days.contains(others.start()) || others.contains(days.start())));
    }
}
