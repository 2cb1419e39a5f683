package dev.abone.invoice.features.parasut;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.function.Supplier;

/**
 * Stands in for the idempotency key that Paraşüt lacks. A request is noted in the database before it goes out. What got no
 * answer is sent again only once it has stayed missing for longer than a job can live.
 */
@Singleton
class SendOnce {
    private final ParasutApi api;
    private final Duration patience;

    SendOnce(ParasutApi api, ParasutSettings settings) {
        this.api = api;
        this.patience = settings.patience();
    }

    /** Gives the id of what was made. */
    String post(Filings.Filing filing, Filings.Facts facts, String path, Supplier<JsonNode> body) {
        Instant sent = filing.request().sentAt();
        if (sent != null && BusinessClock.now().isBefore(sent.plus(patience))) {
            throw ParasutFailure.later("Paraşüt did not answer. What it was sent is being looked for.");
        }
        JsonNode payload = body.get();
        try {
            return api.create(facts.account(), path, payload, () -> noteSending(filing, facts.invoice()));
        } catch (ParasutFailure parasutFailure) {
            if (parasutFailure.kind() != ParasutFailure.Kind.UNCLEAR) {
                filing.save(filing.request().withSentAt(null));
            }
            throw parasutFailure;
        }
    }

    private static void noteSending(Filings.Filing filing, Invoice loaded) {
        filing.save(
                filing.request().with().sentAt(BusinessClock.now()).jobId(null).build(),
                (tx, current) -> current.version() == loaded.version()
                        ? Unis.done()
                        : Uni.createFrom().failure(ParasutFailure.later("The invoice has just changed.")));
    }
}
