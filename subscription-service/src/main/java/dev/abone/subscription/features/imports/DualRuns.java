package dev.abone.subscription.features.imports;

import static java.util.Objects.requireNonNull;

import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.job.Blocking;
import dev.abone.subscription.features.subscription.VatDefaults;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.imports.Comparison;
import dev.abone.subscription.rules.imports.Figures;
import dev.abone.subscription.rules.imports.SheetRow;
import dev.abone.subscription.rules.imports.Tally;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.SubscriptionScan;
import dev.abone.subscription.storage.TimelineLoader;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;

/** Compares a sheet that has been read with every subscription in lira that has not ended. */
@Singleton
class DualRuns {
    private static final String DAYS_BEFORE = """
            select coalesce((select (comparison ->> 'matching_days')::bigint from import where comparison is not null and date < $1 order by id desc limit 1), 0)""";

    private final Database database;
    private final Staging staging;
    private final TimelineLoader loader;
    private final VatDefaults vat;

    DualRuns(Database database, Staging staging, TimelineLoader loader, VatDefaults vat) {
        this.database = database;
        this.staging = staging;
        this.loader = loader;
        this.vat = vat;
    }

    Import compare(Import check) {
        Comparison.Ledger ledger = new Comparison.Ledger();
        for (int batch = 0; batch < check.batches(); batch++) {
            Blocking.await(Staging.rows(database, check.id(), batch))
                    .forEach(row -> ledger.addSheet(row.customer(), row.figures(vat.rateFor(row.collection()))));
        }
        Blocking.await(SubscriptionScan.all(
                database.patient(),
                () -> new Filter().where(Timelines.LIVE).equal("currency", SheetRow.lira()),
                batch -> Uni.combine()
                        .all()
                        .unis(
                                loader.loadWhole(database.patient(), batch, check.date()),
                                database.byIds(
                                        Customers.TABLE,
                                        batch.stream()
                                                .map(Subscription::customerId)
                                                .toList()))
                        .asTuple()
                        .invoke(loaded -> loaded.getItem1()
                                .forEach(timeline -> ledger.addAbone(
                                        requireNonNull(loaded.getItem2()
                                                .get(timeline.subscription().customerId())),
                                        Figures.of(timeline, check.options().year()))))
                        .call(() -> staging.renewLease(check.id()))));
        int before = Math.toIntExact(Blocking.await(database.number(DAYS_BEFORE, check.date())));
        return check.with()
                .status(Import.Status.COMPLETED)
                .comparison(ledger.close(before))
                .tally(new Tally(Tally.Counts.NONE, Tally.Counts.NONE, 0, ledger.sheet()))
                .build();
    }
}
