package dev.abone.invoice.rules.books;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.event.PaymentData;
import dev.abone.invoice.model.company.CompanyBuilder;
import dev.abone.invoice.model.invoice.CreditInput;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.tax.TaxPolicy;
import dev.abone.invoice.rules.credit.CancelAndWriteOffRules;
import dev.abone.invoice.rules.pricing.TotalsCalculator;
import dev.abone.invoice.rules.refund.RefundRules;
import dev.abone.invoice.rules.settlement.AllocationRules;
import dev.abone.invoice.rules.settlement.ClosingRules;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The ledger and the invoices, after whatever can be done to them. */
class BooksTest {
    private static final LocalDate DUE = LocalDate.of(2027, 2, 5);
    private static final Currency TRY = Currency.getInstance("TRY");
    private static final UUID CUSTOMER_ID = Ids.next();

    private final List<LedgerEntry> ledger = new ArrayList<>();
    private final List<CreditNote> notes = new ArrayList<>();

    private static Money lira(long kurus) {
        return new Money(BigDecimal.valueOf(kurus, 2), TRY);
    }

    private Invoice posted(Movement movement) {
        ledger.addAll(movement.entries());
        return movement.invoice();
    }

    private Money balanceOf(Account account) {
        return Money.sum(TRY, ledger, entry -> entry.netDebitOf(account));
    }

    private Invoice issue(LocalDate today, long... kurus) {
        List<Charge> charges = Arrays.stream(kurus)
                .mapToObj(k -> new Charge(
                        "A",
                        BigDecimal.valueOf(3),
                        lira(k),
                        lira(k),
                        lira(0),
                        true,
                        BigDecimal.valueOf(k % 2 == 0 ? 10 : 20),
                        null,
                        null))
                .toList();
        Invoice draft = Invoice.blank(Ids.next(), CUSTOMER_ID, TRY, Instant.EPOCH)
                .dueDate(DUE)
                .build()
                .priced(TotalsCalculator.of(TRY, charges, Optional.empty(), new TaxPolicy(List.of(), null)));
        return posted(IssueRules.issue(
                draft, "INV-1", balanceOf(Account.CUSTOMER_CREDIT).negate(), on(today)));
    }

    private static IssueContext on(LocalDate today) {
        return new IssueContext(CompanyBuilder.builder().baseCurrency(TRY).build(), Map.of(), null, Map.of(), today);
    }

    private Invoice pay(Invoice invoice, Money amount) {
        PaymentData payment = new PaymentData(
                Ids.next(),
                CUSTOMER_ID,
                1,
                invoice.id(),
                "succeeded",
                CollectionMethod.CASH,
                TRY,
                amount,
                DUE,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                false);
        AllocationRules.Outcome paid = AllocationRules.allocate(payment, Optional.of(invoice), DUE);
        return posted(new Movement(paid.invoice().orElseThrow(), paid.entries()));
    }

    private List<CreditNote> notesOf(Invoice invoice) {
        return notes.stream()
                .filter(note -> note.invoiceId().equals(invoice.id()))
                .toList();
    }

    private Invoice credit(Invoice invoice, CreditInput input) {
        return after(invoice, books -> RefundRules.credit(books, invoice, List.of(), input));
    }

    private Invoice after(Invoice invoice, Consumer<Books> rule) {
        Books books = new Books(
                new Books.Opening(List.of(invoice), notesOf(invoice), Set.of(), List.of(), List.of()),
                kind -> new NumberSeries(kind, DUE, notes.size()),
                on(DUE),
                Instant.EPOCH.plusSeconds(1L + notes.size()));
        rule.accept(books);
        books.bookings().forEach(booking -> {
            if (booking instanceof Booking.Credited credited) {
                notes.add(credited.note());
                ledger.addAll(credited.entries());
            } else if (booking instanceof Booking.Moved moved) {
                posted(moved.movement());
            }
        });
        return books.invoice(invoice.id()).orElseThrow();
    }

    private static CreditInput oneUnitOf(int line) {
        return new CreditInput(null, List.of(new CreditInput.LineCredit(line, BigDecimal.ONE, null)), null, false);
    }

    @Test
    void anInvoiceIsOverdueTheDayAfterItsDueDateOrItsIssue() {
        Invoice onTime = issue(DUE, 10_000);
        assertThat(onTime.settledAsOf(DUE).status()).isEqualTo(InvoiceStatus.PENDING);
        assertThat(onTime.settledAsOf(DUE.plusDays(1)).status()).isEqualTo(InvoiceStatus.OVERDUE);
        assertThat(issue(DUE.plusDays(9), 10_000).status()).isEqualTo(InvoiceStatus.PENDING);
    }

    @Test
    void theLastCreditOfALineTakesTheRemainder() {
        Invoice invoice = credit(credit(credit(issue(DUE, 101), oneUnitOf(1)), oneUnitOf(1)), oneUnitOf(1));
        assertThat(notes)
                .extracting(note -> note.subtotal().amount() + " " + note.tax().amount())
                .containsExactly("0.34 0.07", "0.34 0.07", "0.33 0.06");
        assertThat(invoice.status()).isEqualTo(InvoiceStatus.CANCELLED);
        assertThatThrownBy(() -> credit(invoice, new CreditInput(null, null, null, false)))
                .hasMessageContaining("cancelled");
    }

    @Property(seed = "4", tries = 300)
    void theLedgerAgreesWithTheInvoicesAfterAnySeriesOfOperations(@ForAll long seed) {
        ledger.clear();
        notes.clear();
        Random random = new Random(seed);
        List<Invoice> invoices = new ArrayList<>();
        for (int step = 0; step < 40; step++) {
            if (invoices.isEmpty() || random.nextInt(5) == 0) {
                invoices.add(issue(
                        DUE,
                        random.longs(1 + random.nextInt(3), 0, random.nextBoolean() ? 30 : 30_000)
                                .toArray()));
            } else {
                int index = random.nextInt(invoices.size());
                invoices.set(index, actOn(invoices.get(index), random));
            }
        }
        List<Invoice> standing = invoices.stream()
                .filter(invoice -> invoice.cancelledOn() == null)
                .toList();
        assertThat(Money.sum(TRY, List.of(Account.values()), this::balanceOf))
                .as("debits less credits")
                .isEqualTo(lira(0));
        assertThat(balanceOf(Account.RECEIVABLES)).isEqualTo(Money.sum(TRY, invoices, Invoice::balance));
        assertThat(balanceOf(Account.BAD_DEBT)).isEqualTo(Money.sum(TRY, invoices, Invoice::amountWrittenOff));
        assertThat(balanceOf(Account.VAT_PAYABLE).negate())
                .isEqualTo(Money.sum(TRY, standing, Invoice::tax).minus(Money.sum(TRY, notes, CreditNote::tax)));
        assertThat(balanceOf(Account.CUSTOMER_CREDIT).negate())
                .isEqualTo(balanceOf(Account.CASH).minus(Money.sum(TRY, invoices, Invoice::refundable)))
                .isGreaterThanOrEqualTo(lira(0));
        assertThat(invoices).allSatisfy(invoice -> {
            assertThat(Money.sum(TRY, notesOf(invoice), CreditNote::total))
                    .isEqualTo(invoice.amountCredited())
                    .isLessThanOrEqualTo(invoice.total());
            assertThat(Money.sum(TRY, notesOf(invoice), CreditNote::tax)).isLessThanOrEqualTo(invoice.tax());
            assertThat(List.of(invoice.balance().signum(), invoice.refundable().signum()))
                    .doesNotContain(-1);
        });
    }

    /** What the rules refuse leaves the invoice as it was. */
    private Invoice actOn(Invoice invoice, Random random) {
        try {
            return switch (random.nextInt(9)) {
                case 0 -> after(invoice, books -> CancelAndWriteOffRules.cancel(books, invoice, null));
                case 1 -> after(invoice, books -> CancelAndWriteOffRules.writeOff(books, invoice, null));
                case 2 ->
                    posted(AllocationRules.applyBalance(
                            ClosingRules.requireOpen(invoice, "paid"),
                            balanceOf(Account.CUSTOMER_CREDIT).negate(),
                            null,
                            DUE));
                case 3 -> credit(invoice, oneUnitOf(1 + random.nextInt(3)));
                case 4, 5 ->
                    credit(
                            invoice,
                            new CreditInput(
                                    null,
                                    null,
                                    BigDecimal.valueOf(1 + random.nextInt(random.nextBoolean() ? 9 : 9_000), 2),
                                    false));
                case 6 -> credit(invoice, new CreditInput(null, null, null, false));
                default -> pay(invoice, lira(1 + random.nextInt(40_000)));
            };
        } catch (Problem refused) {
            return invoice;
        }
    }
}
