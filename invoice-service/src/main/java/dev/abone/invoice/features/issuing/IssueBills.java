package dev.abone.invoice.features.issuing;

import dev.abone.contracts.peer.BillOrder;
import dev.abone.invoice.rules.billing.BillBooking;
import dev.abone.invoice.rules.books.BookScope;
import dev.abone.invoice.storage.Bookkeeper;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Books each bill that has no document yet. */
@Singleton
public class IssueBills {
    private final Bookkeeper bookkeeper;

    IssueBills(Bookkeeper bookkeeper) {
        this.bookkeeper = bookkeeper;
    }

    public Uni<Void> carryOut(Tx tx, List<BillOrder> orders) {
        if (orders.isEmpty()) {
            return Unis.done();
        }
        return bookkeeper
                .apply(tx, BookScope.of(orders), books -> {
                    orders.forEach(order -> BillBooking.carryOut(books, order));
                    return books;
                })
                .replaceWithVoid();
    }
}
