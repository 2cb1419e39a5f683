package dev.abone.payment.features.statement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.peer.AccountClues;
import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.contracts.peer.Lookalikes;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Match;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.rules.matching.Clues;
import dev.abone.payment.rules.matching.MatchRules;
import dev.abone.payment.rules.matching.Mention;
import dev.abone.payment.rules.matching.MistypedNumbers;
import dev.abone.payment.rules.matching.OpenInvoices;
import dev.abone.payment.rules.matching.Payers;
import dev.abone.payment.rules.matching.Pointers;
import dev.abone.payment.rules.matching.SpreadsheetMarks;
import dev.abone.payment.rules.matching.StaffPayments;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** Loads what matching needs, and carries out what is certain. Its callers hold the lock {@link BankLines#LOCK}. */
@Singleton
class LineMatcher {
    /** Of {@code payment t}. */
    static final String UNLINKED =
            "status = 'succeeded' and provider is null and not exists (select from bank_link l where l.id = t.id)";

    private static final int CUSTOMERS_A_PAGE = 5_000;
    private static final String NEAR = UNLINKED + " and date between $1 and $2"
            + " and (customer_id = any($3) or (method in ('bank_transfer', 'other') and amount = any($4::text[]::numeric[])))";

    private final SubscriptionClient subscriptionService;
    private final InvoiceClient invoiceService;
    private final Debts debts;

    /** What a batch of lines has, for the other services to look up. */
    private record Asked(Collection<Clues> clues, Payers payers, Period days, Set<String> amounts) {
        Set<String> keys(Function<Clues, List<Mention>> kind) {
            return clues.stream()
                    .flatMap(found -> kind.apply(found).stream())
                    .map(Mention::key)
                    .collect(toSet());
        }
    }

    LineMatcher(SubscriptionClient subscriptionService, InvoiceClient invoiceService, Debts debts) {
        this.subscriptionService = subscriptionService;
        this.invoiceService = invoiceService;
        this.debts = debts;
    }

    static Uni<Payers> payers(Sql sql) {
        Payers payers = new Payers();
        return addCustomers(sql, payers, new UUID(0, 0))
                .chain(() -> PayerIbans.addTo(payers, sql))
                .replaceWith(payers);
    }

    private static Uni<Void> addCustomers(Sql sql, Payers payers, UUID after) {
        return sql.rows(
                        "select id, name, tax_number from customer where id > $1 and not deleted and not erased order by id limit "
                                + CUSTOMERS_A_PAGE,
                        after)
                .chain(rows -> {
                    UUID last = after;
                    for (io.vertx.mutiny.sqlclient.Row row : rows) {
                        last = row.getUUID(0);
                        payers.add(last, row.getString(1), row.getString(2));
                    }
                    return rows.size() < CUSTOMERS_A_PAGE ? Unis.done() : addCustomers(sql, payers, last);
                });
    }

    /**
     * Gives the lines with their matches, for the caller to store.
     *
     * @param mayRepeat whether a line, as this customer's, may be a transfer that another file has brought
     */
    Uni<List<BankLine>> match(
            Tx tx, List<BankLine> lines, Payers payers, BiPredicate<BankLine, UUID> mayRepeat, boolean recording) {
        List<BankLine> incoming = lines.stream()
                .filter(line -> line.status() == BankLine.Status.UNMATCHED)
                .toList();
        if (incoming.isEmpty()) {
            return Unis.of(lines);
        }
        Map<UUID, Clues> clues = incoming.stream().collect(toMap(BankLine::id, Clues::of));
        Set<String> amounts = incoming.stream()
                .map(line -> line.amount().amount().toPlainString())
                .collect(toSet());
        return loadRules(tx, new Asked(clues.values(), payers, BankLine.daysOf(incoming), amounts))
                .map(rules -> lines.stream()
                        .map(line -> Optional.ofNullable(clues.get(line.id()))
                                .flatMap(found -> rules.of(line, found, mayRepeat))
                                .map(match -> suggestOrRecord(tx, line, match, rules, recording))
                                .orElse(line))
                        .toList());
    }

    private static BankLine suggestOrRecord(Tx tx, BankLine line, Match match, MatchRules rules, boolean recording) {
        if (!match.certain() || !recording) {
            return line.matched(BankLine.Status.SUGGESTED, match);
        }
        rules.take(match);
        return BankLines.carryOut(tx, line, match);
    }

    private Uni<MatchRules> loadRules(Tx tx, Asked asked) {
        Set<UUID> customerIds = asked.clues().stream()
                .flatMap(found -> asked.payers().pointers(found).stream())
                .flatMap(pointer -> pointer.customerIds().stream())
                .collect(toCollection(HashSet::new));
        return subscriptionService
                .findAccounts(new AccountClues(
                        asked.keys(Clues::accountNumbers), customerIds, SpreadsheetMarks.daysAround(asked.days())))
                .invoke(accounts -> accounts.holders().forEach(holder -> customerIds.add(holder.customerId())))
                .chain(accounts -> invoices(tx, asked, customerIds)
                        .chain(invoices -> lockAndLoad(tx, asked, customerIds, accounts, invoices)));
    }

    /** Staff's payments are read again under the customers' locks, so one that is recorded meanwhile is not missed. */
    private Uni<MatchRules> lockAndLoad(
            Tx tx, Asked asked, Set<UUID> customerIds, AccountClues.Found accounts, List<InvoiceClues.Found> invoices) {
        Pointers pointers = new Pointers(asked.payers(), accounts.holders(), invoices);
        Map<UUID, String> names = new HashMap<>();
        invoices.forEach(invoice -> names.put(invoice.customerId(), invoice.customerName()));
        accounts.holders().forEach(holder -> names.put(holder.customerId(), holder.customerName()));
        Function<UUID, String> nameOf = id -> requireNonNull(names.get(id));
        Set<UUID> concerned = new HashSet<>(customerIds);
        concerned.addAll(names.keySet());
        return mistyped(pointers.lookalikes(asked.clues()))
                .chain(mistyped -> debts.lock(
                                tx,
                                invoices.stream().map(InvoiceClues.Found::id).toList())
                        .chain(owed -> unlinked(tx, asked, concerned)
                                .call(unlinked -> addNames(tx, names, concerned, unlinked))
                                .map(unlinked -> new MatchRules(
                                        pointers,
                                        new OpenInvoices(invoices, owed),
                                        new StaffPayments(unlinked, invoices, nameOf),
                                        new SpreadsheetMarks(accounts.ticks()),
                                        mistyped,
                                        nameOf,
                                        tx.today()))));
    }

    private Uni<List<InvoiceClues.Found>> invoices(Tx tx, Asked asked, Set<UUID> customerIds) {
        return unlinked(tx, asked, customerIds)
                .map(payments -> payments.stream()
                        .flatMap(payment -> Stream.ofNullable(payment.invoiceId()))
                        .collect(toSet()))
                .chain(paid -> invoiceService.findInvoices(new InvoiceClues(
                        asked.keys(Clues::invoiceNumbers),
                        asked.keys(Clues::accountNumbers),
                        customerIds,
                        asked.amounts(),
                        paid)));
    }

    private Uni<MistypedNumbers> mistyped(Lookalikes wanted) {
        return wanted.keys().isEmpty()
                ? Unis.of(new MistypedNumbers(List.of()))
                : invoiceService.findLookalikes(wanted).map(MistypedNumbers::new);
    }

    /** These customers' payments, and anyone's transfers of the lines' amounts. */
    private static Uni<List<Payment>> unlinked(Tx tx, Asked asked, Set<UUID> customerIds) {
        Period days = StaffPayments.daysAround(asked.days());
        return tx.list(
                Payments.TABLE,
                NEAR + " order by id",
                days.start(),
                days.end(),
                customerIds,
                asked.amounts().toArray(String[]::new));
    }

    private static Uni<Void> addNames(Tx tx, Map<UUID, String> names, Set<UUID> customerIds, List<Payment> payments) {
        return tx.byIds(
                        CustomerCopy.TABLE,
                        Stream.concat(customerIds.stream(), payments.stream().map(Payment::customerId))
                                .collect(toSet()))
                .invoke(customers -> customers.forEach((id, customer) -> names.put(id, customer.name())))
                .replaceWithVoid();
    }
}
