package dev.abone.invoice.features.currency;

import dev.abone.invoice.model.currency.Bulletin;
import dev.abone.invoice.model.currency.RateSource;
import dev.abone.invoice.rules.currency.BulletinReader;
import dev.abone.invoice.storage.BusinessSettings;
import dev.abone.invoice.storage.Rates;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.quarkus.scheduler.Scheduled;
import io.smallrye.mutiny.Uni;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Fetches a central bank's rates. No invoice ever waits for this. */
@Singleton
class FetchRates {
    private static final Duration TIMEOUT = Duration.ofSeconds(20);

    @SuppressWarnings("DuplicateDateFormatField") // The bank's path has the month and the year twice.
    private static final DateTimeFormatter TCMB_PATH =
            DateTimeFormatter.ofPattern("'/'uuuuMM'/'ddMMuuuu'.xml'", Locale.ROOT);

    /** The longest run of days without a bulletin: a religious holiday between two weekends. */
    private static final int DAYS_BACK = 10;

    private final WebClient client;
    private final RateFeeds feeds;
    private final Database database;

    FetchRates(Vertx vertx, RateFeeds feeds, Database database) {
        this.client = WebClient.create(vertx);
        this.feeds = feeds;
        this.database = database;
    }

    @Scheduled(every = "1h", delayed = "1m", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    Uni<Void> hourly() {
        return database.only(BusinessSettings.COMPANY)
                .chain(company -> company.rateSource() == null
                        ? Unis.done()
                        : fetch(company.rateSource(), null)
                                .chain(found -> database.transaction(tx -> Rates.store(tx, found)))
                                .replaceWithVoid())
                .onFailure(Problem.class)
                .invoke(failure -> Log.warnf("Exchange rates could not be fetched: %s", failure.getMessage()))
                .onFailure(Problem.class)
                .recoverWithUni(Unis::done);
    }

    /** With a date, the Turkish central bank's last bulletin on or before it. */
    Uni<List<Bulletin>> fetch(RateSource source, @Nullable LocalDate date) {
        Uni<Optional<byte[]>> file = switch (source) {
            case MANUAL -> throw Problem.invalid("source", "must be tcmb or ecb");
            case ECB -> download(feeds.ecbUrl());
            case TCMB -> date == null ? download(feeds.tcmbUrl() + "/today.xml") : onOrBefore(date, DAYS_BACK);
        };
        return file.map(found -> found.orElseThrow(() -> Problem.notFound(
                        "bulletin of", source.code() + (date == null ? "" : " on or just before " + date))))
                .map(BulletinReader::read);
    }

    private Uni<Optional<byte[]>> onOrBefore(LocalDate day, int daysBack) {
        return download(feeds.tcmbUrl() + TCMB_PATH.format(day))
                .chain(file -> (file.isPresent() || daysBack == 0)
                        ? Unis.of(file)
                        : onOrBefore(day.minusDays(1), daysBack - 1));
    }

    private Uni<Optional<byte[]>> download(String url) {
        return client.getAbs(url)
                .timeout(TIMEOUT.toMillis())
                .send()
                .onFailure()
                .transform(failure -> Problem.unavailable("The central bank does not answer at " + url + "."))
                .map(response -> {
                    if (response.statusCode() == 404) {
                        return Optional.empty();
                    }
                    if (response.statusCode() != 200 || response.body() == null) {
                        throw Problem.unavailable(
                                "The central bank answered " + response.statusCode() + " at " + url + ".");
                    }
                    return Optional.of(response.body().getBytes());
                });
    }
}
