package dev.abone.invoice.features.draft;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.coupon.Coupon;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.pricing.LineInput;
import dev.abone.invoice.rules.books.IssueContext;
import dev.abone.invoice.storage.Bookkeeper;
import dev.abone.invoice.storage.Coupons;
import dev.abone.invoice.storage.Invoices;
import dev.abone.invoice.storage.IssueContextLoader;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Invoices made by hand. A draft is priced anew on each edit and on issue, with the taxes of that day. */
@Singleton
public class Drafts {
    private final IssueContextLoader contexts;

    /** A draft as priced, with what it was priced by. */
    private record Priced(Invoice draft, IssueContext day, Optional<Coupon> coupon) {}

    Drafts(IssueContextLoader contexts) {
        this.contexts = contexts;
    }

    public Uni<Invoice> create(Tx tx, DraftInput input, Currency currency, @Nullable UUID quoteId) {
        return price(
                        tx,
                        Invoice.blank(Ids.next(), input.customerId(), currency, tx.now())
                                .quoteId(quoteId)
                                .build(),
                        input)
                .map(priced -> Invoices.create(tx, priced.draft(), "invoice.created"));
    }

    Uni<Invoice> edit(Tx tx, Invoice draft, UnaryOperator<DraftInput> edit) {
        DraftInput input = edit.apply(DraftInput.of(requireDraft(draft, "edited")));
        if (!input.customerId().equals(draft.customerId()) || !draft.currency().equals(input.currency())) {
            throw Problem.invalid(
                    input.customerId().equals(draft.customerId()) ? "currency" : "customer_id",
                    "cannot be changed: make another draft");
        }
        return price(tx, draft, input)
                .map(priced -> tx.change(Invoices.TABLE, draft, priced.draft(), "invoice.edited"));
    }

    public Uni<Invoice> issue(Tx tx, Invoice draft) {
        if (requireDraft(draft, "issued").lines().isEmpty()) {
            throw Problem.invalid("lines", "must not be empty on issue");
        }
        return price(tx, draft, DraftInput.of(draft))
                .invoke(priced -> priced.coupon()
                        .ifPresent(coupon -> Coupons.use(tx, coupon, draft.customerId(), null, draft.id())))
                .chain(priced -> Bookkeeper.issue(tx, draft, priced.draft(), priced.day()));
    }

    static Invoice requireDraft(Invoice invoice, String done) {
        if (invoice.status() != InvoiceStatus.DRAFT) {
            throw Problem.conflict(
                    "invoice_issued",
                    "The invoice is issued, so it cannot be " + done + ". A correction is a credit note.");
        }
        return invoice;
    }

    private Uni<Priced> price(Tx tx, Invoice draft, DraftInput input) {
        List<Charge> charges = LineInput.toCharges(input.allLines(), draft.currency());
        return contexts.load(tx, List.of(draft.customerId()), Set.of(draft.currency()))
                .invoke(day -> day.buyers().values().forEach(CustomerData::requirePresent))
                .chain(day -> couponOf(
                                tx,
                                input,
                                new Coupon.Purchase(day.company().requireActive(draft.currency()), charges, null))
                        .map(coupon ->
                                new Priced(priced(filled(draft, input, coupon), charges, coupon, day), day, coupon)));
    }

    private static Uni<Optional<Coupon>> couponOf(Tx tx, DraftInput input, Coupon.Purchase purchase) {
        return input.couponCode() == null
                ? Unis.of(Optional.empty())
                : Coupons.check(tx, input.couponCode(), input.customerId(), purchase)
                        .map(Optional::of);
    }

    private static Invoice filled(Invoice draft, DraftInput input, Optional<Coupon> coupon) {
        return draft.with()
                .dueDate(input.dueDate())
                .enteredLines(input.allLines())
                .couponCode(coupon.map(Coupon::code).orElse(null))
                .collection(input.collection())
                .fiscalInvoice(input.fiscalInvoice())
                .notes(input.notes())
                .internalNotes(input.internalNotes())
                .build();
    }

    private static Invoice priced(Invoice draft, List<Charge> charges, Optional<Coupon> coupon, IssueContext day) {
        Invoice priced = day.price(draft, charges, coupon.map(Coupon::discount));
        priced.total().withinLimit("lines");
        return priced;
    }
}
