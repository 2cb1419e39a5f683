package dev.abone.payment.features.statement;

import dev.abone.payment.features.payment.Reversals;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Opens a line again, and forgets the IBAN that it taught. Its callers hold the lock {@link BankLines#LOCK}. */
@Singleton
class ReopenLine {
    private static final String STANDING =
            "status <> 'reversed' and id in (select id from bank_link where line_id = $1)";

    private final Reversals reversals;
    private final LocalCustomerCopy customers;

    ReopenLine(Reversals reversals, LocalCustomerCopy customers) {
        this.reversals = reversals;
        this.customers = customers;
    }

    /** Payments that the line made are reversed. Those that staff had recorded stay. */
    Uni<BankLine> undo(Tx tx, BankLine line, String reason) {
        if (line.status() == BankLine.Status.PAYOUT) {
            return PayoutLines.undo(tx, line);
        }
        if (line.status() != BankLine.Status.RECORDED && line.status() != BankLine.Status.LINKED) {
            throw Problem.conflict(
                    "wrong_status", "A line that is " + line.status().code() + " has no match to undo.");
        }
        return (line.status() == BankLine.Status.RECORDED ? reverse(tx, line, reason) : Unis.done())
                .chain(() -> reopen(tx, line));
    }

    /** A line that made payments opens again only once they have all been reversed. */
    static Uni<BankLine> reopen(Tx tx, BankLine line) {
        return tx.exists("select from payment where " + STANDING, line.id())
                .map(standing -> {
                    boolean reopens = line.status() == BankLine.Status.IGNORED
                            || line.status() == BankLine.Status.LINKED
                            || (line.status() == BankLine.Status.RECORDED && !standing);
                    return (reopens ? line : line.requireOpen("matched again, until its payments are reversed"))
                            .matched(BankLine.Status.UNMATCHED, null);
                })
                .call(() -> tx.execute("delete from bank_link where line_id = $1", line.id()))
                .call(() -> PayerIbans.unlearn(tx, line));
    }

    /**
     * The invoice service books each reversal by itself. So a refund is looked for beforehand, and money on a balance, which may have been
     * spent, goes first. If one is refused all the same, the line stays recorded, and undoing it again takes up the rest.
     */
    private Uni<Void> reverse(Tx tx, BankLine line, String reason) {
        return tx.list(Payments.TABLE, STANDING + " order by invoice_id is not null, id", line.id())
                .invoke(payments -> payments.forEach(payment -> {
                    if (payment.refundedAmount().isPositive()) {
                        throw Problem.conflict(
                                "credit_spent",
                                payment.refundedAmount()
                                        + " of this transfer has been refunded, so its match cannot be undone.");
                    }
                }))
                .call(payments -> customers.hold(
                        tx, payments.stream().map(Payment::customerId).toList()))
                .chain(payments -> Unis.inTurn(payments, payment -> reversals.reverse(tx, payment.id(), reason)));
    }
}
