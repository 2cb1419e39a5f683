package dev.abone.dunning.features.reconciliation;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.reconcile.CouponReturn;
import dev.abone.contracts.reconcile.Finding;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;

/** The invoice service's findings, less those that staff have settled. */
@Singleton
class Findings {
    static final Table<SettledFinding> SETTLED = Table.of("settled_finding", SettledFinding.class);

    /** A coupon is taken up just before its subscription is stored, and no backlog shows that moment. */
    private static final Duration SUBSCRIBING = Duration.ofSeconds(5);

    private final Database database;
    private final InvoiceClient invoiceService;

    Findings(Database database, InvoiceClient invoiceService) {
        this.database = database;
        this.invoiceService = invoiceService;
    }

    Uni<List<Finding>> all() {
        Map<Finding.Kind, List<Finding>> byKind = new EnumMap<>(Finding.Kind.class);
        AtomicReference<Finding.Scope> next = new AtomicReference<>(new Finding.Scope(null, null));
        return Multi.createBy()
                .repeating()
                .uni(() -> open(requireNonNull(next.get())).invoke(batch -> {
                    next.set(new Finding.Scope(batch.last(), null));
                    batch.findings().forEach(found -> keep(byKind, found));
                }))
                .whilst(batch -> batch.last() != null)
                .onItem()
                .ignoreAsUni()
                .map(done -> byKind.values().stream().flatMap(List::stream).toList());
    }

    /** Those that a second look finds just the same. */
    Uni<List<Finding>> confirmed(List<Finding> suspects) {
        Set<Finding> again = new HashSet<>();
        return afterSubscribing(suspects)
                .chain(() -> Multi.createFrom()
                        .items(suspects.stream().map(Finding::customerId).distinct())
                        .group()
                        .intoLists()
                        .of(Finding.Scope.MOST_CUSTOMERS)
                        .onItem()
                        .transformToUniAndConcatenate(this::of)
                        .invoke(again::addAll)
                        .onItem()
                        .ignoreAsUni())
                .map(done -> suspects.stream().filter(again::contains).toList());
    }

    Uni<List<Finding>> of(List<UUID> customerIds) {
        return open(new Finding.Scope(null, customerIds)).map(Finding.Batch::findings);
    }

    Uni<Boolean> returnCoupon(Finding found, Caller caller) {
        return invoiceService.returnCoupon(new CouponReturn(found.customerId(), found.recordId(), caller));
    }

    static Uni<List<Finding>> unsettled(Sql sql, List<Finding> found) {
        if (found.isEmpty()) {
            return Unis.of(found);
        }
        return sql.list(
                        SETTLED,
                        "customer_id = any($1)",
                        found.stream().map(Finding::customerId).collect(toSet()))
                .map(settled -> settled.stream().collect(groupingBy(SettledFinding::recordId)))
                .map(byRecord -> found.stream()
                        .filter(one -> byRecord.getOrDefault(one.recordId(), List.of()).stream()
                                .noneMatch(settled -> settled.covers(one)))
                        .toList());
    }

    private Uni<Finding.Batch> open(Finding.Scope scope) {
        return invoiceService
                .findings(scope)
                .chain(batch ->
                        unsettled(database, batch.findings()).map(open -> new Finding.Batch(open, batch.last())));
    }

    private static void keep(Map<Finding.Kind, List<Finding>> byKind, Finding found) {
        List<Finding> ofKind = byKind.computeIfAbsent(found.kind(), kind -> new ArrayList<>());
        if (ofKind.size() < Reconciliation.MOST_OF_A_KIND) {
            ofKind.add(found);
        }
    }

    private static Uni<Void> afterSubscribing(List<Finding> suspects) {
        Instant lately = BusinessClock.now().minus(SUBSCRIBING);
        boolean anyNew = suspects.stream()
                .anyMatch(found -> found.kind() == Finding.Kind.COUPON_WITHOUT_INVOICE
                        && Ids.madeAt(found.recordId()).isAfter(lately));
        return anyNew ? Unis.done().onItem().delayIt().by(SUBSCRIBING) : Unis.done();
    }
}
