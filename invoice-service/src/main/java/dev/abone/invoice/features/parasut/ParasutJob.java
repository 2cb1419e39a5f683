package dev.abone.invoice.features.parasut;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.invoice.features.fiscal.FiscalRequests;
import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.runtime.job.Blocking;
import dev.abone.runtime.job.Job;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Optional;

/** Works through the fiscal requests while the account is active, and between them looks for rejections. */
@Singleton
class ParasutJob implements Job.Counted {
    private final Database database;
    private final Filings filings;
    private final NextStep steps;
    private final ParasutTokens tokens;
    private final RejectionWatch rejections;

    ParasutJob(Database database, Filings filings, NextStep steps, ParasutTokens tokens, RejectionWatch rejections) {
        this.database = database;
        this.filings = filings;
        this.steps = steps;
        this.tokens = tokens;
        this.rejections = rejections;
    }

    @Override
    public Uni<Boolean> step() {
        ParasutAccount account =
                Blocking.await(database.only(ParasutAccountRepository.TABLE).call(tokens::reseal));
        if (!account.active()) {
            return Unis.of(false);
        }
        FiscalSettings settings = Blocking.await(database.only(BusinessSettings.FISCAL));
        Optional<Filings.Filing> next = filings.next(account, settings);
        try {
            next.ifPresent(filing ->
                    filing.save(outcome(filing, filing.facts(account, settings)).withLeasedUntil(null)));
        } catch (Filings.Overtaken overtaken) {
            Log.debug("A fiscal request changed while it was worked on, and is left to its new holder.");
        }
        return Unis.of(next.isPresent() || rejections.checkNext(account));
    }

    @Override
    public Uni<Long> pending() {
        return database.only(ParasutAccountRepository.TABLE)
                .chain(account -> account.active() ? pendingSince(requireNonNull(account.since())) : Unis.of(0L));
    }

    private Uni<Long> pendingSince(LocalDate since) {
        Uni<Long> requests = database.only(BusinessSettings.FISCAL)
                .chain(settings -> FiscalRequests.pending(database, settings.issueOn(), since));
        return Uni.combine().all().unis(requests, rejections.pending()).with(Long::sum);
    }

    private FiscalRequest outcome(Filings.Filing filing, Filings.Facts facts) {
        try {
            return steps.take(filing, facts);
        } catch (Filings.Overtaken overtaken) {
            throw overtaken;
        } catch (RuntimeException failure) {
            boolean passing = failure instanceof ParasutFailure parasutFailure
                    ? parasutFailure.kind() != ParasutFailure.Kind.REFUSED
                    : TransientFaults.isPassing(failure);
            if (!passing && !(failure instanceof ParasutFailure) && !(failure instanceof Problem)) {
                Log.errorf(
                        failure,
                        "The fiscal request %s failed",
                        filing.request().id());
            }
            String reason = ParasutFailure.storable(
                    requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName()));
            return passing
                    ? filing.request().putOff(reason, BusinessClock.now())
                    : filing.request().stopped(FiscalRequest.Status.FAILED, reason);
        }
    }
}
