package dev.abone.payment.features.statement;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Match;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.rules.matching.StaffPayments;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Turns a line into payments, or links it to those that staff have recorded. */
@Singleton
class BankLines {
    static final Table<BankLine> TABLE =
            Table.of("bank_line", BankLine.class, "fingerprint", "text", "payer_name", "payer_iban", "match");
    /** One statement or decision at a time, so that overlapping files cannot both record a transfer. */
    static final String LOCK = "bank lines";

    private static final Table<Link> LINKS = Table.of("bank_link", Link.class);

    /** Under the payment's id, so a payment is the money of one line. */
    record Link(UUID id, UUID lineId) implements Identified {}

    private record Decision(Match match, Set<UUID> customerIds) {}

    private final Debts debts;
    private final LocalCustomerCopy customers;

    BankLines(Debts debts, LocalCustomerCopy customers) {
        this.debts = debts;
        this.customers = customers;
    }

    /** The caller holds the customers' locks. */
    static BankLine carryOut(Tx tx, BankLine line, Match match) {
        boolean linking = !match.paymentIds().isEmpty();
        List<UUID> paymentIds = linking ? match.paymentIds() : record(tx, line, match);
        paymentIds.forEach(id -> tx.insert(LINKS, new Link(id, line.id())));
        return line.matched(
                linking ? BankLine.Status.LINKED : BankLine.Status.RECORDED, match.withPaymentIds(paymentIds));
    }

    private static List<UUID> record(Tx tx, BankLine line, Match match) {
        List<UUID> ids = new ArrayList<>();
        for (Match.Part part : match.invoices()) {
            ids.add(pay(
                    tx,
                    line,
                    requireNonNullElse(part.customerId(), match.customerId()),
                    part.invoiceId(),
                    part.amount()));
        }
        match.balances().forEach(credit -> ids.add(pay(tx, line, credit.customerId(), null, credit.amount())));
        Money left = line.amount()
                .minus(Money.sum(line.currency(), match.invoices(), Match.Part::amount))
                .minus(Money.sum(line.currency(), match.balances(), Match.Credit::amount));
        if (left.isPositive()) {
            ids.add(pay(tx, line, match.customerId(), null, left));
        }
        return ids;
    }

    private static UUID pay(Tx tx, BankLine line, UUID customerId, @Nullable UUID invoiceId, Money amount) {
        return Payments.create(
                        tx,
                        Payment.of(customerId, invoiceId, amount, Dates.earlier(line.date(), tx.today()), tx.now())
                                .status(PaymentStatus.SUCCEEDED)
                                .method(CollectionMethod.BANK_TRANSFER)
                                .reference(line.reference())
                                .notes(line.text())
                                .build())
                .id();
    }

    Uni<BankLine> confirm(Tx tx, BankLine line, Confirmation given) {
        Confirmation wanted = given.orSuggestion(line.requireOpen("confirmed"));
        Match suggestion = given.isEmpty() ? line.match() : null;
        return (wanted.paymentIds() != null ? ofPayments(tx, line, wanted.paymentIds()) : ofInvoices(tx, line, wanted))
                .call(() -> suggestion == null ? Unis.done() : requireStillNew(tx, line, suggestion))
                .chain(decision -> {
                    Match match = suggestion == null
                            ? decision.match()
                            : decision.match().forTheReasonsOf(suggestion);
                    BankLine done = tx.change(TABLE, line, carryOut(tx, line, match), "bank_line.confirmed");
                    return PayerIbans.learn(tx, done, decision.customerIds()).replaceWith(done);
                });
    }

    /** Staff may have typed the transfer in, or approved its receipt, since the line was suggested as new money. */
    private static Uni<Void> requireStillNew(Tx tx, BankLine line, Match suggestion) {
        return tx.list(Payments.TABLE, "customer_id = $1 and " + LineMatcher.UNLINKED, suggestion.customerId())
                .invoke(payments -> payments.stream()
                        .filter(payment -> suggestion.paymentIds().isEmpty()
                                && payment.amount().equals(line.amount())
                                && StaffPayments.isTransfer(payment)
                                && StaffPayments.isSoonAfter(payment, line))
                        .findFirst()
                        .ifPresent(payment -> {
                            throw Problem.conflict(
                                    "recorded_meanwhile",
                                    "A transfer of this amount, dated " + payment.date()
                                            + ", has been recorded for the customer since. Match the line again, or say what it pays.");
                        }))
                .replaceWithVoid();
    }

    private Uni<Decision> ofPayments(Tx tx, BankLine line, List<UUID> ids) {
        return tx.list(Payments.TABLE, "id = any($1) and " + LineMatcher.UNLINKED + " order by id", ids)
                .chain(payments -> {
                    if (payments.size() != ids.size()
                            || payments.stream()
                                    .anyMatch(payment -> !payment.currency().equals(line.currency()))
                            || !Money.sum(line.currency(), payments, Payment::amount)
                                    .equals(line.amount())) {
                        throw Problem.invalid(
                                "payment_ids",
                                "must be recorded payments, which no other line has, and come to " + line.amount());
                    }
                    List<UUID> customerIds = payments.stream()
                            .map(Payment::customerId)
                            .distinct()
                            .toList();
                    List<Match.Part> invoices =
                            (line.match() != null && line.match().paymentIds().equals(ids))
                                    ? line.match().invoices()
                                    : List.of();
                    return byStaff(tx, customerIds)
                            .map(match -> new Decision(
                                    match.with()
                                            .paymentIds(ids)
                                            .invoices(invoices)
                                            .build(),
                                    Set.copyOf(customerIds)));
                });
    }

    /** What is owed is found anew, as an invoice may have been paid since it was suggested. */
    private Uni<Decision> ofInvoices(Tx tx, BankLine line, Confirmation wanted) {
        Map<UUID, InvoiceBalance> named = new HashMap<>();
        return Unis.inTurn(
                        wanted.shares(),
                        share -> debts.payable(tx, share.invoiceId(), null)
                                .invoke(payable -> named.put(
                                        share.invoiceId(), payable.invoice().orElseThrow())))
                .map(done -> wanted.customers(named, line))
                .chain(customerIds -> byStaff(tx, customerIds)
                        .chain(match -> debts.lock(tx, List.copyOf(named.keySet()))
                                .map(owed -> new Decision(
                                        wanted.shareOut(match, line, named, owed), Set.copyOf(customerIds)))));
    }

    /** Locks them all, and gives a match to the first. */
    private Uni<Match> byStaff(Tx tx, List<UUID> customerIds) {
        return customers
                .lock(tx, customerIds)
                .map(found -> customerIds.stream()
                        .map(id -> tx.caller()
                                .own(Optional.ofNullable(found.get(id)), "customer", id)
                                .requirePresent())
                        .toList()
                        .get(0))
                .map(first -> Match.of(first.id(), first.name(), "Confirmed by staff.")
                        .clues(List.of(Match.Clue.STAFF))
                        .build());
    }
}
