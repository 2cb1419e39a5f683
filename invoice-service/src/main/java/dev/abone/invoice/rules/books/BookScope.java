package dev.abone.invoice.rules.books;

import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.invoice.model.invoice.Invoice;
import java.util.Collection;
import java.util.Currency;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which part of the books a piece of work needs.
 *
 * @param billIds documents that it would make, unless they exist
 * @param subscriptionIds whose coupons it may use
 * @param histories subscriptions whose every document it needs, as it may credit them
 * @param invoiceIds further invoices that it may change
 */
public record BookScope(
        Set<UUID> customerIds,
        Set<Currency> currencies,
        Set<UUID> billIds,
        Set<UUID> subscriptionIds,
        Set<UUID> histories,
        Set<UUID> invoiceIds) {

    public static BookScope of(List<BillOrder> orders) {
        List<BillData> bills = orders.stream().map(BillOrder::bill).toList();
        List<BillData> crediting = orders.stream()
                .filter(order -> order.kind() != BillOrder.Kind.INVOICE
                        || !order.bill().lines().stream().allMatch(BillData.Line::isCharge))
                .map(BillOrder::bill)
                .toList();
        return new BookScope(
                each(bills, BillData::customerId),
                each(bills, BillData::currency),
                each(bills, BillData::invoiceId),
                each(bills, BillData::subscriptionId),
                each(crediting, BillData::subscriptionId),
                each(bills, BillData::lateInvoiceId));
    }

    public static BookScope around(Collection<Invoice> invoices) {
        Set<UUID> subscriptionIds = each(invoices, Invoice::subscriptionId);
        return new BookScope(
                each(invoices, Invoice::customerId),
                each(invoices, Invoice::currency),
                Set.of(),
                subscriptionIds,
                subscriptionIds,
                each(invoices, Invoice::id));
    }

    /** Just a customer's balance. */
    public static BookScope ofCustomer(UUID customerId) {
        return new BookScope(Set.of(customerId), Set.of(), Set.of(), Set.of(), Set.of(), Set.of());
    }

    /** Most of a billing day needs no earlier document at all. */
    public boolean looksBack() {
        return !histories.isEmpty() || !invoiceIds.isEmpty();
    }

    private static <T, V> Set<V> each(Collection<T> things, Function<T, @Nullable V> field) {
        return things.stream()
                .flatMap(thing -> Stream.ofNullable(field.apply(thing)))
                .collect(toSet());
    }
}
