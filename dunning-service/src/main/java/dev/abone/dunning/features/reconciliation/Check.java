package dev.abone.dunning.features.reconciliation;

import static dev.abone.contracts.system.Service.DUNNING;
import static dev.abone.contracts.system.Service.INVOICE;
import static dev.abone.contracts.system.Service.PAYMENT;
import static dev.abone.contracts.system.Service.SUBSCRIPTION;
import static java.util.stream.Collectors.toMap;

import dev.abone.contracts.reconcile.Fact;
import dev.abone.contracts.system.Service;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Two lists of facts that must be the same. */
enum Check {
    PERIOD_INVOICE(
            new Side(SUBSCRIPTION, "periods", "The period's invoice"),
            new Side(INVOICE, "periods", "the live invoice for the period")),
    INVOICE_STATUS(
            new Side(SUBSCRIPTION, "bills", "The subscription's record"), new Side(INVOICE, "bills", "the invoice")),
    PAYMENT_ALLOCATION(new Side(PAYMENT, "payments", "The payment"), new Side(INVOICE, "payments", "its allocation")),
    PAYMENT_ENTRIES(
            new Side(INVOICE, "payments", "The allocation"),
            new Side(INVOICE, "payment_entries", "its ledger entries")),
    REFUND(new Side(PAYMENT, "refunds", "The refund"), new Side(INVOICE, "refunds", "its reservation")),
    TAKE_BACK(
            new Side(PAYMENT, "take_backs", "The lost dispute or reversal"),
            new Side(INVOICE, "take_backs", "its ledger entries")),
    PAYOUT(new Side(PAYMENT, "payouts", "The payout"), new Side(INVOICE, "payouts", "its ledger entries")),
    NUMBER_GAP(new Side(INVOICE, "series", "The series"), new Side(INVOICE, "numbers", "the documents")),
    LEDGER_BALANCE(new Side(INVOICE, "debits", "The customer's debits"), new Side(INVOICE, "credits", "their credits")),
    RECEIVABLES(
            new Side(INVOICE, "owed", "The customer's invoices"),
            new Side(INVOICE, "receivables", "the ledger's receivables")),
    DUNNING_CASE(new Side(DUNNING, "cases", "The open case"), new Side(INVOICE, "cases", "the open invoice"));

    private final Side one;
    private final Side other;

    record Side(Service service, String facts, String label) {}

    Check(Side one, Side other) {
        this.one = one;
        this.other = other;
    }

    Side one() {
        return one;
    }

    Side other() {
        return other;
    }

    List<Reconciliation.Discrepancy> between(List<Fact> ones, List<Fact> others) {
        Map<UUID, String> left = byId(ones);
        Map<UUID, String> right = byId(others);
        return Stream.concat(left.keySet().stream(), right.keySet().stream())
                .distinct()
                .filter(id -> !Objects.equals(left.get(id), right.get(id)))
                .map(id -> Reconciliation.Discrepancy.of(
                        this,
                        id,
                        one.label() + ": " + left.getOrDefault(id, "none") + "; " + other.label() + ": "
                                + right.getOrDefault(id, "none") + "."))
                .toList();
    }

    private static Map<UUID, String> byId(List<Fact> facts) {
        return facts.stream()
                .collect(toMap(Fact::id, Fact::fact, (first, second) -> first + " and " + second, LinkedHashMap::new));
    }
}
