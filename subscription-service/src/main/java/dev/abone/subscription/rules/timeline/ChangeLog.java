package dev.abone.subscription.rules.timeline;

import dev.abone.contracts.peer.BillOrder;
import dev.abone.subscription.model.billing.Bill;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** What the rules have done to a timeline since it was loaded, in their order. */
final class ChangeLog {
    private final List<Change> changes = new ArrayList<>();
    private List<BillOrder> earlierOrders = List.of();

    void add(Change change) {
        changes.add(change);
    }

    /** For a copy, whose orders come after those of its original. */
    void follow(List<BillOrder> orders) {
        earlierOrders = orders;
    }

    List<Change> all() {
        return Collections.unmodifiableList(changes);
    }

    List<Bill> newBills() {
        return changes.stream()
                .flatMap(change -> change instanceof Change.OfBill bill
                                && bill.before() == null
                                && !bill.after().isCreditNote()
                        ? Stream.of(bill.after())
                        : Stream.empty())
                .toList();
    }

    List<BillOrder> orders(LocalDate today) {
        List<BillOrder> orders = new ArrayList<>(earlierOrders);
        for (Change change : changes) {
            if (change instanceof Change.OfBill bill) {
                List<BillOrder> all = bill.after().orders(today);
                orders.addAll(all.subList(
                        bill.before() == null ? 0 : bill.before().orders(today).size(), all.size()));
            }
        }
        return orders;
    }
}
