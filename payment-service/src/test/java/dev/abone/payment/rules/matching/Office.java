package dev.abone.payment.rules.matching;

import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.peer.AccountClues;
import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.contracts.peer.Lookalikes;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.model.bank.Match;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.model.bank.TransferBuilder;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentBuilder;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import dev.abone.values.time.Period;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The books that a statement is matched against, in memory. It stands for the three services' tables, and runs the real rules. */
final class Office {
    record Customer(UUID id, String name, String taxNumber, String account) {}

    LocalDate today = LocalDate.of(2027, 3, 20);
    final List<Payment> typedIn = new ArrayList<>();
    final List<AccountClues.Tick> ticks = new ArrayList<>();
    final Map<UUID, InvoiceDebt> debts = new HashMap<>();
    final Map<UUID, BankLine> lines = new LinkedHashMap<>();

    private final Map<UUID, Customer> customers = new LinkedHashMap<>();
    private final Map<UUID, InvoiceClues.Found> invoices = new LinkedHashMap<>();
    private final Map<UUID, String> formats = new HashMap<>();
    private final Payers payers = new Payers();

    Customer customer(String name, String account) {
        return customer(name, null, account);
    }

    Customer customer(String name, String taxNumber, String account) {
        Customer customer = new Customer(Ids.next(), name, taxNumber, account);
        customers.put(customer.id(), customer);
        payers.add(customer.id(), name, taxNumber);
        return customer;
    }

    /** For that month of 2027. Numbers are given out in turn. */
    InvoiceClues.Found invoice(Customer customer, int month, String amount) {
        LocalDate start = LocalDate.of(2027, month, 1);
        String number = String.format(Locale.ROOT, "INV-2027%02d-%06d", month, invoices.size() + 1);
        InvoiceClues.Found invoice = new InvoiceClues.Found(
                Ids.next(),
                number,
                customer.id(),
                customer.name(),
                TextFolding.key(customer.account()),
                start,
                start,
                false);
        invoices.put(invoice.id(), invoice);
        debts.put(invoice.id(), new InvoiceDebt(invoice.id(), lira(amount).currency(), lira(amount), null));
        return invoice;
    }

    PaymentBuilder payment(InvoiceClues.Found invoice, String day) {
        return Payment.of(invoice.customerId(), invoice.id(), owed(invoice), LocalDate.parse(day), Instant.EPOCH)
                .status(PaymentStatus.SUCCEEDED)
                .method(CollectionMethod.BANK_TRANSFER);
    }

    void typeIn(PaymentBuilder payment) {
        typedIn.add(payment.build());
        pay(payment.invoiceId(), payment.amount());
    }

    Money owed(InvoiceClues.Found invoice) {
        return debts.get(invoice.id()).owed();
    }

    void pay(UUID invoiceId, Money amount) {
        debts.compute(
                invoiceId,
                (id, debt) -> new InvoiceDebt(
                        id, debt.currency(), debt.owed().minus(amount).atLeastZero(), debt.hold()));
    }

    /** As when staff confirm the line. */
    void learn(BankLine line, Customer customer) {
        Clues.of(line).payersIban(line, Set.of()).ifPresent(iban -> payers.addIban(customer.id(), iban, line.text()));
    }

    static Money lira(String amount) {
        return Money.of(amount, "TRY");
    }

    static TransferBuilder transfer(String day, String text, String amount) {
        return TransferBuilder.builder().date(LocalDate.parse(day)).text(text).amount(lira(amount));
    }

    BankLine upload(TransferBuilder transfer) {
        return upload("csv", transfer).get(0);
    }

    List<BankLine> upload(String format, TransferBuilder... transfers) {
        return upload(
                format, Arrays.stream(transfers).map(TransferBuilder::build).toList());
    }

    /** The lines as the answer would list them. */
    List<BankLine> upload(String format, List<Transfer> transfers) {
        StatementFile file = new StatementFile(BankStatement.Format.CSV);
        transfers.forEach(file::add);
        List<String> fingerprints = file.fingerprints();
        UUID statementId = Ids.next();
        formats.put(statementId, format);
        Set<UUID> sameFormat = formats.keySet().stream()
                .filter(id -> formats.get(id).equals(format))
                .collect(toSet());
        StatementIntake intake = new StatementIntake(IntStream.range(0, transfers.size())
                .mapToObj(i -> BankLine.of(transfers.get(i), fingerprints.get(i), statementId, Set.of()))
                .toList());
        Map<String, UUID> ids = new HashMap<>();
        for (List<BankLine> batch : intake.batches()) {
            Period days = StatementIntake.daysAround(batch);
            List<BankLine> stored = lines.values().stream()
                    .filter(line -> !line.statementId().equals(statementId) && days.contains(line.date()))
                    .toList();
            StatementIntake.Sorted sorted = intake.sort(batch, stored, sameFormat);
            sorted.known().forEach((fingerprint, line) -> ids.put(fingerprint, line.id()));
            sorted.fresh().forEach(line -> ids.put(line.fingerprint(), line.id()));
            sorted.takenBack().forEach(line -> lines.put(line.id(), line));
            match(
                    Stream.concat(sorted.reworded().stream(), sorted.fresh().stream())
                            .toList(),
                    sorted.mayRepeat());
        }
        return fingerprints.stream().map(ids::get).map(lines::get).toList();
    }

    private void match(List<BankLine> batch, BiPredicate<BankLine, UUID> mayRepeat) {
        List<InvoiceClues.Found> all = List.copyOf(invoices.values());
        Pointers pointers = new Pointers(
                payers,
                customers.values().stream()
                        .map(customer -> new AccountClues.Holder(
                                TextFolding.key(customer.account()), customer.id(), customer.name()))
                        .toList(),
                all);
        Set<String> asked =
                pointers.lookalikes(batch.stream().map(Clues::of).toList()).keys();
        List<Lookalikes.Found> lookalikes = all.stream()
                .filter(invoice -> owed(invoice).isPositive())
                .flatMap(invoice -> Stream.of(invoice.number(), invoice.accountKey())
                        .filter(asked::contains)
                        .map(key -> new Lookalikes.Found(
                                key,
                                invoice.customerId(),
                                invoice.customerName(),
                                owed(invoice).amount())))
                .toList();
        Function<UUID, String> names = id -> customers.get(id).name();
        MatchRules matching = new MatchRules(
                pointers,
                new OpenInvoices(all, debts),
                new StaffPayments(typedIn, all, names),
                new SpreadsheetMarks(ticks),
                new MistypedNumbers(lookalikes),
                names,
                today);
        for (BankLine line : batch) {
            Optional<Match> match = line.status() == BankLine.Status.UNMATCHED
                    ? matching.of(line, Clues.of(line), mayRepeat)
                    : Optional.empty();
            lines.put(
                    line.id(), match.map(found -> settle(line, found, matching)).orElse(line));
        }
    }

    private BankLine settle(BankLine line, Match match, MatchRules matching) {
        if (!match.certain()) {
            return line.matched(BankLine.Status.SUGGESTED, match);
        }
        matching.take(match);
        if (typedIn.removeIf(payment -> match.paymentIds().contains(payment.id()))) {
            return line.matched(BankLine.Status.LINKED, match);
        }
        match.invoices().forEach(part -> pay(part.invoiceId(), part.amount()));
        return line.matched(BankLine.Status.RECORDED, match);
    }
}
