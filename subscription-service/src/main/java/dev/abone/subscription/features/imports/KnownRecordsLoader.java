package dev.abone.subscription.features.imports;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.customer.Site;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.imports.KnownRecords;
import dev.abone.subscription.rules.imports.SheetRow;
import dev.abone.subscription.rules.imports.SiteKeys;
import dev.abone.subscription.storage.PaymentMethodCopy;
import dev.abone.subscription.storage.Sites;
import dev.abone.subscription.storage.TimelineLoader;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;

/** Finds the customers, sites, cards and subscriptions that a batch of rows may be about. */
@Singleton
class KnownRecordsLoader {
    private static final String NAMED = """
            select n as name, name_key(n) as key, to_json(c) as customer
            from unnest($1::text[]) n left join customer c on name_key(c.name) = name_key(n) and c.deleted_at is null and c.erased_at is null""";

    private final TimelineLoader timelines;

    KnownRecordsLoader(TimelineLoader timelines) {
        this.timelines = timelines;
    }

    Uni<KnownRecords> load(Tx tx, Import run, List<SheetRow> rows) {
        String order = run.isApplying() ? " order by id for no key update" : " order by id";
        List<String> names = rows.stream().map(SheetRow::customer).distinct().toList();
        return tx.query(KnownRecords.Named.class, NAMED, names)
                .call(named -> tx.execute("select from customer where id = any($1)" + order, customerIds(named)))
                .chain(named -> withTheirRecords(tx, run, rows, named, order));
    }

    private Uni<KnownRecords> withTheirRecords(
            Tx tx, Import run, List<SheetRow> rows, List<KnownRecords.Named> named, String order) {
        List<UUID> ids = customerIds(named);
        return Uni.combine()
                .all()
                .unis(
                        tx.list(Sites.TABLE, "customer_id = any($1) and deleted_at is null" + order, ids),
                        tx.list(
                                PaymentMethodCopy.TABLE,
                                "customer_id = any($1) and type = 'card' and not deleted order by id",
                                ids),
                        tx.list(
                                Timelines.SUBSCRIPTIONS,
                                "customer_id = any($1) and site_id is not null and deleted_at is null" + order,
                                ids),
                        TimelineLoader.policies(tx),
                        Staging.claims(tx, run, ids))
                .withUni((sites, cards, subscriptions, policies, claims) -> timelines
                        .loadWhole(tx, meant(rows, sites, subscriptions), tx.today())
                        .map(loaded -> new KnownRecords(named, sites, cards, loaded, policies, claims)));
    }

    private static List<UUID> customerIds(List<KnownRecords.Named> named) {
        return named.stream()
                .map(KnownRecords.Named::customer)
                .filter(Objects::nonNull)
                .map(Customer::id)
                .distinct()
                .toList();
    }

    /** A customer with thousands of sites has only some of them in this batch. Those that have not ended come last. */
    private static List<Subscription> meant(List<SheetRow> rows, List<Site> sites, List<Subscription> subscriptions) {
        Set<String> keys = rows.stream()
                .flatMap(row -> Stream.concat(SiteKeys.of(row.accountNo(), row.site()), SiteKeys.of(null, row.site())))
                .collect(toSet());
        Set<UUID> siteIds = sites.stream()
                .filter(site -> Stream.concat(
                                SiteKeys.of(site.accountNo(), site.name()), SiteKeys.of(null, site.name()))
                        .anyMatch(keys::contains))
                .map(Site::id)
                .collect(toSet());
        return subscriptions.stream()
                .filter(found -> siteIds.contains(found.siteId()))
                .sorted(comparing(found -> !found.status().isFinal()))
                .toList();
    }
}
