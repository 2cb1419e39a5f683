package dev.abone.payment.features.statement;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.payout.Payout;
import dev.abone.payment.rules.matching.PayoutMatching;
import dev.abone.payment.storage.Payouts;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.values.time.Dates;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Ties providers' payouts to their bank lines, whichever is heard of first. Payouts change only under the lock of the lines. */
public final class PayoutLines {
    private static final String EXPECTED = "status = 'expected' and not undone";
    private static final String NEAR_A_PAYOUT = """
            status in ('unmatched', 'suggested')
            and exists (select from payout p where p.status = 'expected' and p.currency = t.currency and p.amount = t.amount)""";

    private PayoutLines() {}

    public static Uni<Void> lock(Tx tx) {
        return tx.lock(BankLines.LOCK);
    }

    /** For lines that are on their way in, which the caller stores. */
    static Uni<List<BankLine>> take(Tx tx, List<BankLine> lines) {
        return tx.list(Payouts.TABLE, EXPECTED)
                .map(expected -> PayoutMatching.certain(expected, lines))
                .map(pairs -> lines.stream()
                        .map(line -> Optional.ofNullable(pairs.get(line.id()))
                                .map(payout -> receive(tx, payout, line))
                                .orElse(line))
                        .toList());
    }

    /** For lines that came before their payouts. */
    public static Uni<Void> matchStored(Tx tx) {
        return tx.list(BankLines.TABLE, NEAR_A_PAYOUT)
                .call(open -> take(tx, open)
                        .invoke(after -> IntStream.range(0, open.size())
                                .forEach(i ->
                                        tx.change(BankLines.TABLE, open.get(i), after.get(i), "bank_line.matched"))))
                .replaceWithVoid();
    }

    static Uni<Payout> confirm(Tx tx, Payout payout, BankLine line) {

        tx.change(BankLines.TABLE, line, receive(tx, payout, line), "bank_line.confirmed");
        return tx.get(Payouts.TABLE, payout.id());
    }

    /** One that only staff had told of is no longer expected. */
    static Uni<BankLine> undo(Tx tx, BankLine line) {
        return tx.first(Payouts.TABLE, "bank_line_id = $1", line.id())
                .map(Optional::orElseThrow)
                .map(payout -> Payouts.change(
                        tx,
                        payout,
                        payout.withoutItsLine(Payout.Status.EXPECTED).withUndone(true)))
                .call(payout -> payout.providerPayoutId() == null
                        ? tx.delete(Payouts.TABLE, payout, "payout.deleted")
                        : Unis.done())
                .replaceWith(line.matched(BankLine.Status.UNMATCHED, null));
    }

    /** The bank refused it, so a line that was taken for it is another payout's. */
    public static Uni<Void> fail(Tx tx, Payout payout) {
        Payouts.change(tx, payout, payout.withoutItsLine(Payout.Status.FAILED));
        return tx.list(BankLines.TABLE, "id = $1", payout.bankLineId())
                .invoke(lines -> lines.forEach(line -> tx.change(
                        BankLines.TABLE, line, line.matched(BankLine.Status.UNMATCHED, null), "bank_line.undone")))
                .replaceWithVoid();
    }

    private static BankLine receive(Tx tx, Payout payout, BankLine line) {
        Payouts.change(tx, payout, payout.received(line.id(), Dates.earlier(line.date(), tx.today())));
        return line.matched(BankLine.Status.PAYOUT, null);
    }
}
