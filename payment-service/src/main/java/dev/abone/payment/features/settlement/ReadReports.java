package dev.abone.payment.features.settlement;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.payment.features.dispute.Disputes;
import dev.abone.payment.features.provider.AskProviderAgain;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.refund.ProviderRefunds;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.report.ListedPayout;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.payment.model.settlement.ProviderReading;
import dev.abone.payment.model.settlement.ProviderTransaction;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.db.Database;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Period;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** One step of a round: a page of a day's transactions, or, after today's, the payouts and what is left over. Each can be done twice. */
@Singleton
class ReadReports {

    /** Each may cost a request. They are drawn at random, so that those that never resolve keep no others from their turn. */
    private static final String LACKING =
            ProviderTransactions.LACKING + " and provider = $1 and %s order by random() limit 100";

    private final Database database;
    private final Settings settings;
    private final CompareTransactions comparing;
    private final ProviderRefunds refunds;
    private final Disputes disputes;

    ReadReports(
            Database database,
            Settings settings,
            CompareTransactions comparing,
            ProviderRefunds refunds,
            Disputes disputes) {
        this.database = database;
        this.settings = settings;
        this.comparing = comparing;
        this.refunds = refunds;
        this.disputes = disputes;
    }

    /** Gives the reading as the step leaves it. */
    Uni<ProviderReading> next(ProviderConnection provider, ProviderReading reading, LocalDate today) {
        return reading.nextDay().isAfter(today) ? finish(provider, reading, today) : readPage(provider, reading, today);
    }

    private Uni<ProviderReading> readPage(ProviderConnection provider, ProviderReading reading, LocalDate today) {
        return provider.adapter()
                .reports()
                .transactions(reading.nextDay(), settings.timeZone(), reading.nextPage())
                .call(page -> Unis.inTurn(
                        page.transactions().stream()
                                .flatMap(listed -> Stream.ofNullable(listed.dispute()))
                                .toList(),
                        news -> follow(provider, news)))
                .call(page -> database.transaction(
                        provider.caller(),
                        tx -> comparing.takeIn(tx, provider.name(), reading.nextDay(), page.transactions())))
                .call(page -> takeIn(provider, page.payouts()))
                .call(page -> page.next() == null ? finishDay(provider, reading, today) : Unis.done())
                .map(reading::after);
    }

    /** Older payouts are read with their day, as a provider's pace would not let years of them through in one step. */
    private Uni<Void> finishDay(ProviderConnection provider, ProviderReading reading, LocalDate today) {
        LocalDate day = reading.nextDay();
        return (reading.recentPayoutDays(today).contains(day)
                        ? Unis.done()
                        : readPayouts(provider, new Period(day, day)))
                .chain(() -> catchUp(provider, "date = $2", day));
    }

    private Uni<Void> readPayouts(ProviderConnection provider, Period days) {
        return provider.adapter()
                .reports()
                .payouts(days, settings.timeZone())
                .chain(listed -> takeIn(provider, listed));
    }

    private Uni<ProviderReading> finish(ProviderConnection provider, ProviderReading reading, LocalDate today) {
        return readPayouts(provider, reading.recentPayoutDays(today))
                .chain(() -> catchUp(provider, "date < $2", today.minusDays(ProviderReading.DAYS_LATE)))
                .chain(() -> reading.closing(today)
                        .map(days -> database.transaction(
                                provider.caller(), tx -> CompareTransactions.noteUnlisted(tx, provider.name(), days)))
                        .orElse(Unis.of(false)))
                .map(more -> more ? reading : reading.finished(today, BusinessClock.now()));
    }

    private Uni<Void> takeIn(ProviderConnection provider, List<ListedPayout> payouts) {
        return payouts.isEmpty()
                ? Unis.done()
                : database.transaction(provider.caller(), tx -> ListedPayouts.takeIn(tx, provider.name(), payouts));
    }

    /** Books what Abone lacks in the ways that a callback would have, and compares again. */
    private Uni<Void> catchUp(ProviderConnection provider, String days, LocalDate day) {
        return database.list(ProviderTransactions.TABLE, LACKING.formatted(days), provider.name(), day)
                .chain(lacking -> lacking.isEmpty() ? Unis.done() : catchUp(provider, lacking));
    }

    /** A payment's refunds are listed at the provider once. What cannot be booked stays a difference, with the reason, until the next round. */
    private Uni<Void> catchUp(ProviderConnection provider, List<ProviderTransaction> lacking) {
        Map<UUID, String> obstacles = new ConcurrentHashMap<>();
        List<List<ProviderTransaction>> alike = List.copyOf(lacking.stream()
                .collect(groupingBy(row -> row.kind() == TransactionKind.REFUND
                        ? requireNonNullElse(row.paymentId(), row.id())
                        : row.id()))
                .values());
        return Unis.inTurn(
                        alike,
                        rows -> follow(provider, rows.get(0))
                                .onFailure(Problem.class)
                                .invoke(problem -> rows.forEach(row -> obstacles.put(row.id(), problem.detail())))
                                .onFailure(Problem.class)
                                .recoverWithNull())
                .chain(() -> database.transaction(
                        provider.caller(),
                        tx -> comparing.again(
                                tx,
                                provider.name(),
                                lacking.stream().map(ProviderTransaction::id).toList(),
                                obstacles)));
    }

    private Uni<Void> follow(ProviderConnection provider, ProviderTransaction row) {
        if (row.kind() == TransactionKind.REFUND && row.paymentId() != null) {
            return database.get(Payments.TABLE, row.paymentId()).chain(payment -> refunds.catchUp(provider, payment));
        }
        if (row.kind() == TransactionKind.PAYMENT && row.paymentId() == null && row.reference() != null) {
            Callback.News success = Callback.News.about(row.reference().toString(), row.providerPaymentId(), true);
            return database.transaction(tx -> AskProviderAgain.askAgain(tx, provider.name(), success));
        }
        return Unis.done();
    }

    /** While its payment may not be recorded yet, its transaction is listed as a difference. The day is read again tomorrow. */
    private Uni<Void> follow(ProviderConnection provider, Callback.DisputeNews news) {
        return database.transaction(provider.caller(), tx -> disputes.follow(tx, provider, news))
                .onFailure(Problem.class)
                .invoke(problem -> Log.warnf(
                        "Dispute %s at %s is not booked yet: %s",
                        news.providerDisputeId(), provider.name().code(), problem.detail()))
                .onFailure(Problem.class)
                .recoverWithNull();
    }
}
