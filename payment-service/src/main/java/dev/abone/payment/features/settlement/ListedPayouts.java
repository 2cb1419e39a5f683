package dev.abone.payment.features.settlement;

import dev.abone.payment.features.statement.PayoutLines;
import dev.abone.payment.model.payout.Payout;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.report.ListedPayout;
import dev.abone.payment.storage.Payouts;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import java.util.List;

/** Takes in the payouts that a provider lists, and looks for their bank lines. */
final class ListedPayouts {
    private ListedPayouts() {}

    static Uni<Void> takeIn(Tx tx, ProviderName provider, List<ListedPayout> listed) {
        return PayoutLines.lock(tx)
                .chain(() -> Unis.inTurn(
                        listed.stream().filter(one -> one.amount().isPositive()).toList(),
                        one -> takeIn(tx, provider, one)))
                .chain(() -> PayoutLines.matchStored(tx));
    }

    private static Uni<Void> takeIn(Tx tx, ProviderName provider, ListedPayout listed) {
        return tx.list(
                        Payouts.TABLE,
                        "provider = $1 and coalesce(provider_payout_id, $2) = $2 order by provider_payout_id, id",
                        provider,
                        listed.id())
                .map(known -> follow(tx, provider, known, listed))
                .chain(payout -> (listed.failed() && payout.status() != Payout.Status.FAILED)
                        ? PayoutLines.fail(tx, payout)
                        : Unis.done());
    }

    /** One that staff recorded from its bank line is the same payout. Until one arrives, its day and amount may change. */
    private static Payout follow(Tx tx, ProviderName provider, List<Payout> known, ListedPayout listed) {
        Payout told = Payout.expected(provider, listed.id(), listed.date(), listed.amount());
        return known.stream()
                .filter(payout -> payout.providerPayoutId() != null
                        || (!listed.failed() && told.fits(payout.amount(), payout.date())))
                .findFirst()
                .map(payout -> Payouts.change(
                        tx,
                        payout,
                        payout.with()
                                .providerPayoutId(listed.id())
                                .date(listed.date())
                                .amount(payout.status() == Payout.Status.EXPECTED ? listed.amount() : payout.amount())
                                .build()))
                .orElseGet(() -> tx.create(Payouts.TABLE, told, "payout.expected"));
    }
}
