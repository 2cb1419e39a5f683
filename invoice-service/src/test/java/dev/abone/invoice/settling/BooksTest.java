package dev.abone.invoice.settling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.common.event.BillData;
import dev.abone.common.event.BillDataBuilder;
import dev.abone.common.event.PaymentData;
import dev.abone.common.money.Money;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.Ids;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.InvoiceStatus;
import dev.abone.invoice.document.Movement;
import dev.abone.invoice.document.Party;
import dev.abone.invoice.issuing.Issuing;
import dev.abone.invoice.ledger.Account;
import dev.abone.invoice.ledger.LedgerEntry;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BooksTest {
    private static final LocalDate DUE = LocalDate.of(2027, 2, 5);
    private static final Currency TRY = Currency.getInstance("TRY");
    private static final UUID CUSTOMER_ID = Ids.next();

    private static Money lira(long kurus) {
        return new Money(BigDecimal.valueOf(kurus, 2), TRY);
    }

    private static Movement issue(Money amount, Money credit, LocalDate today) {
        BillData bill = BillDataBuilder.builder()
                .invoiceId(Ids.next())
                .customerId(CUSTOMER_ID)
                .dueDate(DUE)
                .currency(TRY)
                .lines(List.of(new BillData.Line("Alarm", BigDecimal.ONE, amount, amount, null)))
                .vatRate(BigDecimal.valueOf(20))
                .build();
        return Issuing.issue(
                bill,
                new Party("A", null, null, null, null, null, null, null, "TR"),
                "INV-1",
                credit,
                today,
                Instant.EPOCH);
    }

    private static Allocating.Outcome pay(Invoice invoice, Money amount) {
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
                null);
        return Allocating.allocate(payment, Optional.of(invoice), DUE);
    }

    @Test
    void anInvoiceIsOverdueTheDayAfterItsDueDateOrItsIssue() {
        Invoice onTime = issue(lira(10_000), lira(0), DUE).invoice();
        assertThat(onTime.settledAsOf(DUE).status()).isEqualTo(InvoiceStatus.PENDING);
        assertThat(onTime.settledAsOf(DUE.plusDays(1)).status()).isEqualTo(InvoiceStatus.OVERDUE);
        assertThat(issue(lira(10_000), lira(0), DUE.plusDays(9)).invoice().status())
                .isEqualTo(InvoiceStatus.PENDING);
    }

    @Property(seed = "4", tries = 200)
    void theLedgerAgreesWithTheInvoicesAfterAnySeriesOfOperations(@ForAll long seed) {
        Random random = new Random(seed);
        List<Invoice> invoices = new ArrayList<>();
        List<LedgerEntry> ledger = new ArrayList<>();
        Money received = lira(0);
        for (int step = 0; step < 30; step++) {
            if (invoices.isEmpty() || random.nextInt(4) == 0) {
                Movement issued = issue(
                        lira(random.nextInt(50_000)),
                        balanceOf(Account.CUSTOMER_CREDIT, ledger).negate(),
                        DUE);
                invoices.add(issued.invoice());
                ledger.addAll(issued.entries());
                continue;
            }
            int index = random.nextInt(invoices.size());
            Invoice invoice = invoices.get(index);
            if (invoice.status().isOpen() && random.nextInt(3) == 0) {
                Movement closed = random.nextBoolean()
                        ? Closing.cancel(invoice, null, DUE)
                        : Closing.writeOff(invoice, null, DUE);
                invoices.set(index, closed.invoice());
                ledger.addAll(closed.entries());
            } else {
                Money amount = lira(1 + random.nextInt(40_000));
                Allocating.Outcome paid = pay(invoice, amount);
                received = received.plus(amount);
                invoices.set(index, paid.invoice().orElseThrow());
                ledger.addAll(paid.entries());
            }
        }
        List<Invoice> standing = invoices.stream()
                .filter(invoice -> invoice.status() != InvoiceStatus.CANCELLED)
                .toList();
        assertThat(balanceOf(Account.RECEIVABLES, ledger)).isEqualTo(Money.sum(TRY, invoices, Invoice::balance));
        assertThat(balanceOf(Account.BAD_DEBT, ledger)).isEqualTo(Money.sum(TRY, invoices, Invoice::amountWrittenOff));
        assertThat(balanceOf(Account.VAT_PAYABLE, ledger).negate()).isEqualTo(Money.sum(TRY, standing, Invoice::tax));
        assertThat(balanceOf(Account.CUSTOMER_CREDIT, ledger).negate())
                .isEqualTo(received.minus(Money.sum(TRY, invoices, Invoice::amountPaid)))
                .isGreaterThanOrEqualTo(lira(0));
    }

    private static Money balanceOf(Account account, List<LedgerEntry> ledger) {
        return Money.sum(TRY, ledger, entry -> entry.netDebitOf(account));
    }
}
