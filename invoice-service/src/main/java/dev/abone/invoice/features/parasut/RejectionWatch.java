package dev.abone.invoice.features.parasut;

import dev.abone.invoice.features.fiscal.FiscalRequests;
import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.rules.parasut.Delivery;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Blocking;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Nothing tells of a rejection, so a commercial e-Fatura is read once a day until its buyer can no longer reject it. */
@Singleton
class RejectionWatch {
    private static final int DAYS_TO_REJECT = 8;
    private static final Duration RETRY_AFTER = Duration.ofMinutes(30);
    private static final String DUE = "from parasut_watch where due_on <= $1 and (retry_at is null or retry_at <= $2)";

    /** It has its invoice's id. */
    public record Watch(UUID id, LocalDate rejectableUntil) {}

    private final Database database;
    private final ParasutApi api;

    RejectionWatch(Database database, ParasutApi api) {
        this.database = database;
        this.api = api;
    }

    static Uni<Void> begin(Tx tx, UUID invoiceId) {
        return tx.execute(
                "insert into parasut_watch values ($1, $2, $3) on conflict do nothing",
                invoiceId,
                tx.today().plusDays(DAYS_TO_REJECT),
                tx.today().plusDays(1));
    }

    Uni<Long> pending() {
        return database.today().chain(today -> database.number("select count(*) " + DUE, today, BusinessClock.now()));
    }

    /** Tells whether one was due. Two replicas may read the same one, which does no harm. */
    boolean checkNext(ParasutAccount account) {
        LocalDate today = Blocking.await(database.today());
        List<Watch> due = Blocking.await(database.query(
                Watch.class,
                "select id, rejectable_until " + DUE + " order by due_on, id limit 1",
                today,
                BusinessClock.now()));
        due.forEach(watch -> check(account, watch, today));
        return !due.isEmpty();
    }

    private void check(ParasutAccount account, Watch watch, LocalDate today) {
        FiscalRequest request = Blocking.await(database.get(FiscalRequests.TABLE, watch.id()));
        try {
            Delivery delivery = api.sale(account, request).delivery();
            Blocking.await(database.transaction(tx -> store(tx, watch, delivery, today)));
        } catch (ParasutFailure failure) {
            Log.warnf("The e-Fatura of %s could not be read: %s", request.invoiceNumber(), failure.getMessage());
            Blocking.await(database.execute(
                    "update parasut_watch set retry_at = $2 where id = $1",
                    watch.id(),
                    BusinessClock.now().plus(RETRY_AFTER)));
        }
    }

    /** The last reading comes after the last day has ended. */
    private static Uni<Void> store(Tx tx, Watch watch, Delivery delivery, LocalDate readOn) {
        Optional<String> trouble = delivery.trouble();
        if (trouble.isEmpty() && delivery.awaitsAnswer() && !readOn.isAfter(watch.rejectableUntil())) {
            return tx.execute(
                    "update parasut_watch set due_on = $2, retry_at = null where id = $1",
                    watch.id(),
                    readOn.plusDays(1));
        }
        return tx.lock(FiscalRequests.TABLE, watch.id())
                .invoke(request -> trouble.ifPresent(why -> fail(tx, request, why)))
                .chain(() -> tx.execute("delete from parasut_watch where id = $1", watch.id()));
    }

    private static void fail(Tx tx, FiscalRequest request, String why) {
        FiscalRequest failed = request.at(FiscalRequest.Step.DELIVERY)
                .stopped(FiscalRequest.Status.FAILED, ParasutFailure.storable(why))
                .withLeasedUntil(null);
        tx.change(FiscalRequests.TABLE, request, failed, "fiscal_request.failed");
    }
}
