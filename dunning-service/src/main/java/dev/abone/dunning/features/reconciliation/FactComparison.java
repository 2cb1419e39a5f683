package dev.abone.dunning.features.reconciliation;

import dev.abone.contracts.client.AnyServiceClient;
import dev.abone.contracts.reconcile.Fact;
import dev.abone.contracts.reconcile.FactDigest;
import dev.abone.contracts.reconcile.FactRange;
import dev.abone.dunning.features.reconciliation.Reconciliation.Discrepancy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.peer.Peers;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compares two services' facts a page at a time, by digest, and fetches only the pages that differ. */
@Singleton
class FactComparison {
    private final Peers peers;

    private record Page(FactRange range, boolean differs) {}

    FactComparison(Peers peers) {
        this.peers = peers;
    }

    /** At most {@link Reconciliation#MOST_OF_A_KIND}. */
    Uni<List<Discrepancy>> discrepancies(Check check) {
        return collect(check, null, new ArrayList<>());
    }

    Uni<List<Discrepancy>> stillDiffering(Check check, List<Discrepancy> suspects) {
        List<UUID> ids = suspects.stream().map(Discrepancy::recordId).toList();
        return differences(check, new FactRange(null, null, ids))
                .map(again ->
                        again.stream().filter(Set.copyOf(suspects)::contains).toList());
    }

    private Uni<List<Discrepancy>> collect(Check check, @Nullable UUID after, List<Discrepancy> found) {
        return pageAfter(check, after)
                .call(page -> page.differs() ? addDifferences(check, page.range(), found) : Unis.done())
                .chain(page -> (page.range().through() == null || found.size() == Reconciliation.MOST_OF_A_KIND)
                        ? Unis.of(found)
                        : collect(check, page.range().through(), found));
    }

    /** A page ends where the first side's does, or the second's if that has more records. */
    private Uni<Page> pageAfter(Check check, @Nullable UUID after) {
        return digest(check.one(), new FactRange(after, null, null))
                .chain(one -> digest(check.other(), new FactRange(after, one.last(), null))
                        .map(other -> new Page(
                                new FactRange(after, other.last() != null ? other.last() : one.last(), null),
                                !one.hash().equals(other.hash()))));
    }

    private Uni<?> addDifferences(Check check, FactRange range, List<Discrepancy> found) {
        return differences(check, range)
                .invoke(more -> more.stream()
                        .limit((long) Reconciliation.MOST_OF_A_KIND - found.size())
                        .forEach(found::add));
    }

    private Uni<FactDigest> digest(Check.Side side, FactRange range) {
        return peers.client(side.service(), AnyServiceClient.class).digestOfFacts(side.facts(), range);
    }

    private Uni<List<Discrepancy>> differences(Check check, FactRange range) {
        Function<Check.Side, Uni<List<Fact>>> facts =
                side -> peers.client(side.service(), AnyServiceClient.class).facts(side.facts(), range);
        return Uni.combine()
                .all()
                .unis(facts.apply(check.one()), facts.apply(check.other()))
                .with(check::between);
    }
}
