package dev.abone.runtime.idempotency;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.cfg.JsonNodeFeature;
import dev.abone.contracts.auth.Caller;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.json.Json;
import dev.abone.values.digest.Digests;
import dev.abone.values.entity.Identified;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.HexFormat;
import java.util.UUID;

/**
 * A POST with an Idempotency-Key. Its answer is stored in the transaction that does the work, so no crash can leave the
 * one without the other. A refusal changes nothing, and so leaves the key unused.
 */
public record IdempotentRequest(UUID id, String fingerprint) {
    public static final String HEADER = "Idempotency-Key";
    private static final int LONGEST_KEY = 255;
    private static final Table<Answer> ANSWERS = Table.of("idempotent_answer", Answer.class);

    record Answer(UUID id, String fingerprint, int status, String body, Instant createdAt) implements Identified {}

    /** Keys are per caller and role: one caller never gets an answer that was shaped for another. */
    public static IdempotentRequest of(Caller caller, String header, String uri, JsonNode body) {
        String key = header.replaceFirst("^\"(.*)\"$", "$1");
        if (key.isBlank() || key.length() > LONGEST_KEY) {
            throw Problem.invalid(HEADER, "must have 1 to " + LONGEST_KEY + " characters");
        }
        String scope = Digests.sha256(caller.name() + "\n" + caller.role() + "\n" + caller.customerId() + "\n" + key);
        UUID id = new UUID(HexFormat.fromHexDigitsToLong(scope, 0, 16), HexFormat.fromHexDigitsToLong(scope, 16, 32));
        // The key is not stored, so with it mixed in a password in the body cannot be guessed from the digest.
        return new IdempotentRequest(id, Digests.sha256(key + "\n" + uri + "\n" + canonical(body)));
    }

    /** Waits for a twin that is still running, then fails with {@link IdempotentReplay} if the key has an answer. */
    public Uni<Void> claim(Tx tx) {
        return tx.lock("idempotency " + id)
                .chain(() -> tx.find(ANSWERS, id))
                .invoke(first -> first.ifPresent(this::replay))
                .replaceWithVoid();
    }

    public void remember(Tx tx, int status, Object answer) {
        tx.insert(ANSWERS, new Answer(id, fingerprint, status, Json.write(answer), tx.now()));
    }

    public Uni<Void> amend(Sql sql, Object answer) {
        return sql.execute("update idempotent_answer set body = $2 where id = $1", id, Json.write(answer));
    }

    /** The id that this very request reserved first. It is stored rather than derived, since lists are in the order of their ids. */
    public Uni<UUID> reserve(Sql sql, UUID fresh) {
        return sql.rows(
                        "insert into idempotent_answer values ($1, '', 0, $2, now()) on conflict (id) do update set status = 0 returning body",
                        UUID.nameUUIDFromBytes((id + fingerprint).getBytes(UTF_8)),
                        fresh.toString())
                .map(rows -> UUID.fromString(rows.iterator().next().getString(0)));
    }

    public Uni<Void> forget(Sql sql) {
        return sql.execute("delete from idempotent_answer where id = $1", id);
    }

    private void replay(Answer first) {
        if (!first.fingerprint().equals(fingerprint)) {
            throw Problem.invalid(HEADER, "was already used for another request")
                    .coded("idempotency_key_reused");
        }
        throw new IdempotentReplay(first.status(), first.body());
    }

    private static String canonical(JsonNode body) {
        try {
            return Json.MAPPER
                    .writer()
                    .with(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
                    .writeValueAsString(body);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
