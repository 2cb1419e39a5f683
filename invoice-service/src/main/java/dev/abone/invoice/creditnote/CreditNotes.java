package dev.abone.invoice.creditnote;

import dev.abone.common.db.Table;
import dev.abone.common.db.Tx;
import dev.abone.common.event.CreditNoteData;
import dev.abone.common.money.Money;
import dev.abone.common.value.Ids;
import dev.abone.invoice.document.Invoice;
import dev.abone.invoice.document.Invoices;
import dev.abone.invoice.issuing.DocumentNumbers;
import dev.abone.invoice.pricing.Totals;
import dev.abone.invoice.refund.Refunds;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import org.jspecify.annotations.Nullable;

/** Issues credit notes against an invoice. The caller holds the customer's lock. */
@Singleton
public class CreditNotes {
    public static final Table<CreditNote> TABLE = Table.of("credit_note", CreditNote.class);

    /** With {@code refund}, the invoice's payments are paid back, latest first. What the balance had paid returns to it. */
    public static Uni<Crediting.Outcome> issue(Tx tx, Invoice invoice, CreditInput input) {
        return cut(tx, Crediting.requireCreditable(invoice), input).chain(totals -> {
            Money paidPart = Crediting.paidPart(invoice, totals.total());
            return Refunds.plan(tx, invoice, input.refund() ? paidPart : Money.zero(invoice.currency()))
                    .chain(parts -> issue(
                                    tx,
                                    invoice,
                                    totals,
                                    input.reason(),
                                    paidPart,
                                    Money.sum(invoice.currency(), parts, Refunds.Part::amount))
                            .invoke(issued -> parts.forEach(part -> Refunds.reserve(
                                    tx, Ids.next(), part, issued.note().id(), input.reason()))));
        });
    }

    /** For a refund that was asked of a payment: all of it is paid back, also where the invoice still has a balance. */
    public static Uni<CreditNote> issueForRefund(Tx tx, Invoice invoice, Money amount, @Nullable String reason) {
        return cut(tx, invoice, new CreditInput(reason, null, amount.amount(), true))
                .chain(totals -> issue(tx, invoice, totals, reason, amount, amount))
                .map(Crediting.Outcome::note);
    }

    private static Uni<Totals> cut(Tx tx, Invoice invoice, CreditInput input) {
        return tx.list(TABLE, "invoice_id = $1", invoice.id())
                .map(earlier -> new Remainder(invoice, earlier).cut(input));
    }

    private static Uni<Crediting.Outcome> issue(
            Tx tx, Invoice invoice, Totals totals, @Nullable String reason, Money givenBack, Money refunded) {
        return DocumentNumbers.next(tx, DocumentNumbers.Series.CREDIT_NOTES)
                .map(number -> Crediting.credit(
                        invoice,
                        CreditNote.of(Ids.next(), number, totals, tx.today(), tx.now())
                                .reason(reason),
                        givenBack,
                        refunded))
                .invoke(outcome -> store(tx, outcome.note()))
                .invoke(outcome -> Invoices.store(tx, invoice, outcome.movement()));
    }

    static void store(Tx tx, CreditNote note) {
        tx.publish(
                CreditNoteData.ISSUED,
                tx.create(TABLE, note, CreditNoteData.ISSUED.name()).asEvent());
    }
}
