package dev.abone.payment.charge;

import static java.util.stream.Collectors.groupingBy;

import dev.abone.common.clock.BusinessClock;
import dev.abone.common.db.Database;
import dev.abone.common.db.Tx;
import dev.abone.common.job.Job;
import dev.abone.common.job.Steps;
import dev.abone.payment.provider.CardProvider;
import dev.abone.payment.provider.Outcome;
import dev.abone.payment.provider.Providers;
import dev.abone.payment.receipt.Payment;
import dev.abone.payment.receipt.Payments;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;

/** Asks the providers about charges that have no clear answer, and resends those that never arrived. */
@Singleton
class LookUpJob implements Job {
    private static final int BATCH = 500;
    private static final String DUE = "status = 'processing' and check_at <= $1 order by check_at limit " + BATCH
            + " for no key update skip locked";

    private final Database database;
    private final Providers providers;
    private final Charges charges;
    private final ResendCharges resend;

    LookUpJob(Database database, Providers providers, Charges charges, ResendCharges resend) {
        this.database = database;
        this.providers = providers;
        this.charges = charges;
        this.resend = resend;
    }

    @Override
    public Uni<Boolean> step() {
        return database.transaction(this::claim)
                .map(due -> due.stream().collect(groupingBy(providers::of)))
                .call(byProvider ->
                        Steps.inTurn(byProvider.entrySet(), group -> lookUp(group.getKey(), group.getValue())))
                .map(byProvider -> !byProvider.isEmpty());
    }

    /** Puts off the next check, so that no other replica asks at the same time. */
    private Uni<List<Payment>> claim(Tx tx) {
        return tx.list(Payments.TABLE, DUE, tx.now())
                .invoke(due -> due.forEach(charge -> tx.update(
                        Payments.TABLE,
                        charge.withCheckAt(
                                tx.now().plus(providers.of(charge).patience().resendAfter())))));
    }

    private Uni<Void> lookUp(CardProvider provider, List<Payment> due) {
        Instant askedAt = BusinessClock.now();
        return Providers.answer(
                        provider,
                        () -> provider.lookUp(due.stream().map(Payment::id).toList()),
                        Map.<UUID, Outcome>of())
                .chain(outcomes -> {
                    Map<Boolean, List<Payment>> neverArrived = due.stream()
                            .collect(Collectors.partitioningBy(
                                    charge -> outcomes.get(charge.id()) instanceof Outcome.NotFound
                                            && ChargeRules.mayResend(charge, provider.patience(), askedAt)));
                    return database.transaction(
                                    tx -> charges.record(tx, neverArrived.getOrDefault(false, List.of()), outcomes))
                            .chain(() -> resend.resend(neverArrived.getOrDefault(true, List.of()), askedAt));
                });
    }
}
