package dev.abone.subscription.features.imports;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.ImportedCard;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.features.subscription.VatDefaults;
import dev.abone.subscription.rules.imports.Remarks;
import dev.abone.subscription.rules.imports.RowOutcome;
import dev.abone.subscription.rules.imports.RowRules;
import dev.abone.subscription.rules.imports.SheetRow;
import dev.abone.subscription.rules.imports.Tally;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.PaymentMethodCopy;
import dev.abone.subscription.storage.Sites;
import dev.abone.subscription.storage.TimelineWriter;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

/** Takes a batch of rows through the rules. A check and a real run differ only in whether the result is stored. */
@Singleton
class RowImports {
    private final KnownRecordsLoader loader;
    private final VatDefaults vat;

    RowImports(KnownRecordsLoader loader, VatDefaults vat) {
        this.loader = loader;
        this.vat = vat;
    }

    Uni<Tally> run(Tx tx, Import run, List<SheetRow> rows, Remarks remarks) {
        return loader.load(tx, run, rows).chain(known -> {
            List<RowOutcome> outcomes =
                    new RowRules(known, run.options(), remarks, tx.today(), tx.now()).decideAll(rows, vat::rateFor);
            if (run.isApplying()) {
                outcomes.forEach(outcome -> store(tx, outcome));
            }
            return Staging.keepClaims(tx, run, known.claims())
                    .replaceWith(outcomes.stream()
                            .map(outcome -> outcome.tally(run.isApplying()))
                            .reduce(Tally.none(), Tally::plus));
        });
    }

    private static void store(Tx tx, RowOutcome outcome) {
        if (outcome.isNewCustomer()) {
            Customers.add(tx, outcome.customer());
        }
        outcome.storedSite()
                .ifPresentOrElse(
                        before -> tx.change(Sites.TABLE, before, outcome.site(), "site.updated"),
                        () -> tx.create(Sites.TABLE, outcome.site(), "site.created"));
        outcome.newCard().ifPresent(card -> storeCard(tx, card, outcome.row()));
        TimelineWriter.store(tx, outcome.timeline());
    }

    private static void storeCard(Tx tx, PaymentMethodData card, SheetRow row) {
        tx.copy(PaymentMethodCopy.TABLE, card);
        tx.publish(
                ImportedCard.FOUND,
                new ImportedCard(card.id(), card.customerId(), 1, requireNonNull(card.cardLast4()), row.cardHolder()));
    }
}
