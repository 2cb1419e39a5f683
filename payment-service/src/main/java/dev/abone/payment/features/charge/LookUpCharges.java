package dev.abone.payment.features.charge;

import static java.util.stream.Collectors.toMap;

import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.rules.charge.ChargeRules;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.LeasedQueue;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Asks a provider about its holds and its charges that have no clear answer, and resends those that it never acted on. */
@Singleton
public class LookUpCharges {
    private static final LeasedQueue<Payment> QUEUE = new LeasedQueue<>(Payments.TABLE, "check_at", "check_at");

    /** Each of the two conditions has an index of its own. */
    private static final String DUE =
            "(status = 'processing' and check_at <= ?) or (status <> 'processing' and check_at <= ?)";

    private final Database database;
    private final Charges charges;
    private final ResendCharges resend;

    LookUpCharges(Database database, Charges charges, ResendCharges resend) {
        this.database = database;
        this.charges = charges;
        this.resend = resend;
    }

    public Uni<Boolean> step(ProviderConnection provider) {
        return database.transaction(tx -> claim(tx, provider))
                .chain(due ->
                        due.isEmpty() ? Unis.of(false) : lookUp(provider, due).replaceWith(true));
    }

    private static Uni<List<Payment>> claim(Tx tx, ProviderConnection provider) {

        return QUEUE.claim(
                        tx,
                        new Filter().equal("provider", provider.name()).where(DUE, tx.now()),
                        provider.batch(),
                        tx.now(),
                        provider.timeouts().lease())
                .invoke(due -> due.forEach(charge -> tx.update(Payments.TABLE, charge, charge.withAnswered(false))));
    }

    private Uni<Void> lookUp(ProviderConnection provider, List<Payment> due) {
        Instant askedAt = BusinessClock.now();
        return charges.calls(
                        database,
                        due.stream().filter(charge -> charge.sentAt() != null).toList())
                .chain(calls -> provider.adapter().lookUpAll(List.copyOf(calls.values())))
                .chain(found -> {
                    Map<UUID, Outcome> outcomes = found.entrySet().stream()
                            .collect(toMap(Map.Entry::getKey, entry -> Outcome.ofLookUp(entry.getValue())));
                    Map<Boolean, List<Payment>> neverDone = due.stream()
                            .collect(Collectors.partitioningBy(charge ->
                                    (charge.sentAt() == null || outcomes.get(charge.id()) instanceof Outcome.NotFound)
                                            && ChargeRules.mayResend(charge, provider.timeouts(), askedAt)));
                    return database.transaction(tx ->
                                    charges.record(tx, provider, neverDone.getOrDefault(false, List.of()), outcomes))
                            .chain(() -> resend.resend(provider, neverDone.getOrDefault(true, List.of()), askedAt));
                });
    }
}
