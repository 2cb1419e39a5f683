package dev.abone.invoice.creditnote;

import static java.util.stream.Collectors.toSet;

import dev.abone.common.db.Tx;
import dev.abone.common.event.BillData;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.EventType;
import dev.abone.common.messaging.Handler;
import dev.abone.invoice.issuing.Circumstances;
import dev.abone.invoice.issuing.DocumentNumbers;
import dev.abone.invoice.issuing.Issuer;
import dev.abone.invoice.ledger.Ledger;
import dev.abone.invoice.pricing.Calculation;
import dev.abone.invoice.pricing.Charge;
import dev.abone.invoice.pricing.Totals;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;

/** Turns what a subscription gives back into credit notes to the customer's balance. */
@Singleton
class SubscriptionCredits implements Handler<BillData> {
    private final Issuer issuer;

    SubscriptionCredits(Issuer issuer) {
        this.issuer = issuer;
    }

    @Override
    public List<EventType<BillData>> types() {
        return List.of(BillData.CREDIT_DUE);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<BillData>> events) {
        List<BillData> credits = events.stream().map(CloudEvent::data).toList();
        return issuer.circumstances(
                        tx,
                        credits.stream().map(BillData::customerId).toList(),
                        credits.stream().map(BillData::currency).collect(toSet()))
                .chain(day -> tx.ids(
                                "select id from credit_note where id = any($1)",
                                credits.stream().map(BillData::invoiceId).toList())
                        .chain(issued -> issue(
                                tx,
                                credits.stream()
                                        .filter(credit -> issued.add(credit.invoiceId()))
                                        .toList(),
                                day)));
    }

    private static Uni<Void> issue(Tx tx, List<BillData> credits, Circumstances day) {
        return DocumentNumbers.take(tx, DocumentNumbers.Series.CREDIT_NOTES, credits.size())
                .invoke(numbers -> credits.forEach(credit -> store(tx, credit, numbers.next(), day)))
                .replaceWithVoid();
    }

    private static void store(Tx tx, BillData credit, String number, Circumstances day) {
        Totals totals = Calculation.of(
                credit.currency(),
                Charge.of(credit).stream().map(Charge::negated).toList(),
                Optional.empty(),
                day.taxPolicy(credit.customerId()));
        CreditNote note = CreditNote.of(credit.invoiceId(), number, totals, tx.today(), tx.now())
                .customerId(credit.customerId())
                .subscriptionId(credit.subscriptionId())
                .seller(day.company().asParty())
                .buyer(day.buyer(credit.customerId()))
                .build();
        CreditNotes.store(tx, note);
        Ledger.post(tx, note.journal().entries());
    }
}
