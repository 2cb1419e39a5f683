package dev.abone.invoice.rules.books;

import dev.abone.invoice.model.coupon.CouponUse;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Movement;
import dev.abone.invoice.model.ledger.LedgerEntry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that the rules did to the books, for {@code Bookkeeper} to store, audit and publish. */
public sealed interface Booking {
    /** @param draft as it is stored, where the invoice was made by hand */
    record Issued(@Nullable Invoice draft, Movement movement) implements Booking {}

    record Moved(Invoice before, Movement movement) implements Booking {}

    record Credited(CreditNote note, List<LedgerEntry> entries) implements Booking {}

    record CouponChanged(CouponUse before, CouponUse after) implements Booking {}
}
