package dev.abone.law.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.PaymentData;
import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.company.CompanyBuilder;
import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.CreditBalances;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.model.payment.Refundable;
import dev.abone.invoice.model.payment.Reservation;
import dev.abone.invoice.model.tax.TaxBook;
import dev.abone.invoice.model.tax.TaxRule;
import dev.abone.invoice.rules.books.Booking;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.rules.books.IssueContext;
import dev.abone.invoice.rules.books.NumberSeries;
import dev.abone.invoice.rules.settlement.AllocationRules;
import dev.abone.runtime.json.Json;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** The invoice service's tables for one customer, with the constraints that its database holds. */
final class InvoiceSide {
    static final Currency LIRA = Currency.getInstance("TRY");

    final CustomerData customer =
            Json.read("{\"id\": \"" + Ids.next() + "\", \"name\": \"A\", \"country\": \"TR\"}", CustomerData.class);
    final Map<UUID, Invoice> invoices = new LinkedHashMap<>();
    final List<CreditNote> notes = new ArrayList<>();
    final List<UUID> documentIds = new ArrayList<>();
    final Map<UUID, CouponUse> uses = new LinkedHashMap<>();
    final Map<UUID, Refundable> payments = new LinkedHashMap<>();
    List<TaxRule> rules = List.of();
    Money balance = Money.zero(LIRA);

    private final Company company =
            CompanyBuilder.builder().baseCurrency(LIRA).country("TR").build();
    private final Set<List<Object>> posted = new HashSet<>();
    private final Consumer<Object> publish;
    private Instant now = Instant.EPOCH;

    InvoiceSide(Consumer<Object> publish) {
        this.publish = publish;
    }

    Books open(LocalDate today) {
        now = now.plusSeconds(1);
        return new Books(
                new Books.Opening(
                        invoices.values(),
                        notes,
                        Set.of(),
                        uses.values().stream().filter(use -> !use.returned()).toList(),
                        List.of(new CreditBalances.Balance(customer.id(), LIRA, balance))),
                kind -> new NumberSeries(kind, today, documentIds.size()),
                new IssueContext(
                        company, Map.of(customer.id(), customer), new TaxBook(rules, Map.of()), Map.of(), today),
                now);
    }

    <T> T apply(LocalDate today, Function<Books, T> rule) {
        Books books = open(today);
        T result = rule.apply(books);
        for (Booking booking : books.bookings()) {
            if (booking instanceof Booking.Issued issued) {
                documentIds.add(issued.movement().invoice().id());
                store(issued.movement().invoice(), issued.movement().entries());
            } else if (booking instanceof Booking.Moved moved) {
                store(
                        moved.movement().invoice().withVersion(moved.before().version() + 1),
                        moved.movement().entries());
            } else if (booking instanceof Booking.Credited credited) {
                assertThat(credited.note().total().isPositive())
                        .as("a credit note's total is positive")
                        .isTrue();
                documentIds.add(credited.note().id());
                notes.add(credited.note());
                post(credited.entries());
            } else if (booking instanceof Booking.CouponChanged changed) {
                CouponUse use = changed.after().withVersion(changed.before().version() + 1);
                uses.put(use.id(), use);
                publish.accept(use.asHeld());
            }
        }
        return result;
    }

    void allocate(PaymentData payment, LocalDate today) {
        AllocationRules.Outcome outcome =
                AllocationRules.allocate(payment, Optional.ofNullable(invoices.get(payment.invoiceId())), today);
        payments.put(payment.id(), new Refundable(outcome.allocation(), new ArrayList<>()));
        post(outcome.entries());
        outcome.invoice().ifPresent(invoice -> store(invoice.withVersion(invoice.version() + 1), List.of()));
    }

    /** Latest first. */
    List<Refundable> paymentsOf(UUID invoiceId, UUID paymentId) {
        List<Refundable> found = new ArrayList<>(payments.values().stream()
                .filter(one -> one.allocation().id().equals(paymentId)
                        || (invoiceId != null
                                && invoiceId.equals(one.allocation().invoiceId())))
                .toList());
        Collections.reverse(found);
        return found;
    }

    void reserve(Reservation reservation, List<LedgerEntry> entries) {
        if (reservation != null) {
            List<Reservation> all = payments.get(reservation.paymentId()).reservations();
            all.removeIf(earlier -> earlier.id().equals(reservation.id()));
            all.add(reservation);
        }
        post(entries);
    }

    private void store(Invoice invoice, List<LedgerEntry> entries) {
        Money givenBack = invoice.amountCredited().minus(invoice.amountWaived());
        boolean sound = Stream.of(
                        invoice.total(),
                        invoice.balance(),
                        invoice.amountWrittenOff(),
                        givenBack,
                        invoice.refundable(),
                        invoice.total().minus(invoice.amountCredited()))
                .allMatch(amount -> amount.signum() >= 0);
        assertThat(sound).as("the amounts of %s", invoice).isTrue();
        invoices.put(invoice.id(), invoice);
        assertThat(invoices.values().stream()
                        .filter(one -> one.periodId() != null && !one.status().isUndone())
                        .map(Invoice::periodId))
                .as("the periods of live invoices")
                .doesNotHaveDuplicates();
        post(entries);
        publish.accept(invoice.asEvent());
    }

    private void post(List<LedgerEntry> entries) {
        for (LedgerEntry entry : entries) {
            assertThat(posted.add(List.of(entry.causeId(), entry.reason(), entry.debit(), entry.credit())))
                    .as("%s is posted once", entry)
                    .isTrue();
            balance = balance.minus(entry.netDebitOf(Account.CUSTOMER_CREDIT));
        }
    }
}
