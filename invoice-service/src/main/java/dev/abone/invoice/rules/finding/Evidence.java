package dev.abone.invoice.rules.finding;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.contracts.peer.DaysOwed;
import dev.abone.contracts.reconcile.Finding;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.payment.Reservation;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;

/** Some customers' books at one moment, each list oldest first. {@code uses} are those of subscriptions. */
public record Evidence(
        List<Invoice> invoices,
        List<CreditNote> notes,
        List<LedgerEntry> entries,
        List<Reservation> refunds,
        List<CouponUse> uses) {

    public List<Finding> findings(DaysOwed owed) {
        Map<UUID, List<LedgerEntry>> entriesOf = entries.stream().collect(groupingBy(LedgerEntry::customerId));
        Map<UUID, List<Reservation>> refundsOf = refunds.stream().collect(groupingBy(Reservation::customerId));
        Function<UUID, BalanceHistory> balanceOf = customerId -> new BalanceHistory(
                entriesOf.getOrDefault(customerId, List.of()), refundsOf.getOrDefault(customerId, List.of()));
        Map<UUID, List<CouponUse>> usesOf =
                uses.stream().collect(groupingBy(use -> requireNonNull(use.subscriptionId())));
        Map<UUID, List<DaysOwed.Unserved>> unserved =
                owed.unserved().stream().collect(groupingBy(DaysOwed.Unserved::invoiceId));
        Map<UUID, List<DaysOwed.Restart>> restarts =
                owed.restarts().stream().collect(groupingBy(DaysOwed.Restart::subscriptionId));
        Set<UUID> waiting = Set.copyOf(owed.waiting());

        Map<String, Finding> found = new TreeMap<>();
        Consumer<Finding> note =
                finding -> found.merge(finding.recordId() + finding.kind().code(), finding, Evidence::together);
        for (DocumentHistory history : DocumentHistory.sort(invoices, notes)) {
            Miscredits.in(history, balanceOf).forEach(note);
            MissedDiscounts.in(history, usesOf).forEach(note);
            LostCredits.withCancelledInvoices(history, waiting).forEach(note);
            LostCredits.neverServed(history, unserved, restarts).forEach(note);
        }
        return List.copyOf(found.values());
    }

    private static Finding together(Finding one, Finding other) {
        return new Finding(
                one.kind(),
                one.recordId(),
                one.customerId(),
                one.currency(),
                requireNonNull(one.amount()).plus(requireNonNull(other.amount())),
                one.detail() + " " + other.detail());
    }
}
