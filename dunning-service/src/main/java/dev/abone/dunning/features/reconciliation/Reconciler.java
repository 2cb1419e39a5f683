package dev.abone.dunning.features.reconciliation;

import dev.abone.contracts.reconcile.Finding;
import dev.abone.dunning.features.reconciliation.Reconciliation.Discrepancy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.messaging.SystemBacklog;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Finds where the services' records disagree, and adds what each service finds wrong in its own. */
@Singleton
class Reconciler {
    private static final Duration SETTLING = Duration.ofSeconds(10);

    private final Database database;
    private final FactComparison comparison;
    private final SystemBacklog backlog;
    private final Findings findings;

    private record Suspects(Map<Check, List<Discrepancy>> discrepancies, List<Finding> findings) {
        boolean isEmpty() {
            return discrepancies.isEmpty() && findings.isEmpty();
        }
    }

    Reconciler(Database database, FactComparison comparison, SystemBacklog backlog, Findings findings) {
        this.database = database;
        this.comparison = comparison;
        this.backlog = backlog;
        this.findings = findings;
    }

    Uni<Reconciliation> run() {
        return loadSuspects().chain(this::decide).call(this::store);
    }

    private Uni<Suspects> loadSuspects() {
        Map<Check, List<Discrepancy>> byCheck = new EnumMap<>(Check.class);
        return Unis.inTurn(
                        List.of(Check.values()),
                        check -> comparison.discrepancies(check).invoke(found -> byCheck.put(check, found)))
                .invoke(() -> byCheck.values().removeIf(List::isEmpty))
                .chain(findings::all)
                .map(found -> new Suspects(byCheck, found));
    }

    /** An event on its way looks like a discrepancy, so one counts only if it is the same once all has settled. */
    private Uni<Reconciliation> decide(Suspects suspects) {
        if (suspects.isEmpty()) {
            return Unis.of(new Reconciliation(List.of(), true, BusinessClock.now()));
        }
        return awaitSettled()
                .chain(settled -> confirm(suspects)
                        .map(confirmed -> new Reconciliation(confirmed, settled, BusinessClock.now())));
    }

    private Uni<Boolean> awaitSettled() {
        return backlog.settled(SETTLING)
                .replaceWith(true)
                .onFailure(Problem.class)
                .recoverWithItem(false);
    }

    private Uni<List<Discrepancy>> confirm(Suspects suspects) {
        List<Discrepancy> confirmed = new ArrayList<>();
        return Unis.inTurn(
                        suspects.discrepancies().entrySet(),
                        ofKind -> comparison
                                .stillDiffering(ofKind.getKey(), ofKind.getValue())
                                .invoke(confirmed::addAll))
                .chain(() -> findings.confirmed(suspects.findings()))
                .invoke(again -> again.stream().map(Discrepancy::of).forEach(confirmed::add))
                .replaceWith(confirmed);
    }

    private Uni<Void> store(Reconciliation result) {
        return result.settled()
                ? database.execute(
                        "update reconciliation set checked_at = $1, discrepancies = $2",
                        result.checkedAt(),
                        result.discrepancies().size())
                : Unis.done();
    }
}
