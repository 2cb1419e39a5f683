package dev.abone.invoice.features.parasut;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.invoice.rules.parasut.ParasutFailure;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Blocking;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.secret.Vault;
import io.smallrye.mutiny.Uni;
import io.vertx.core.http.HttpMethod;
import io.vertx.mutiny.core.MultiMap;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A refresh token works once, so it is spent under the account's row lock, and its successor stored in that transaction. */
@Singleton
class ParasutTokens {
    private static final Duration MARGIN = Duration.ofMinutes(2);

    private final Database database;
    private final Vault vault;
    private final ParasutHttp http;
    private final ParasutAccountRepository repository;

    ParasutTokens(Database database, Vault vault, ParasutHttp http, ParasutAccountRepository repository) {
        this.database = database;
        this.vault = vault;
        this.http = http;
        this.repository = repository;
    }

    /** A token that has not expired, and is not the one that Paraşüt has just {@code rejected}. */
    String token(@Nullable String rejected) {
        for (int grant = 0; ; grant++) {
            int which = grant;
            Optional<String> token =
                    Blocking.await(database.transaction(tx -> tx.lockOnly(ParasutAccountRepository.TABLE)
                            .chain(account -> {
                                Secrets secrets = open(account);
                                boolean usable = secrets.expiresAt() != null
                                        && tx.now().plus(MARGIN).isBefore(secrets.expiresAt())
                                        && !Objects.equals(secrets.accessToken(), rejected);
                                return usable
                                        ? Unis.of(Optional.ofNullable(secrets.accessToken()))
                                        : renew(tx, account, secrets, which);
                            })));
            if (token.isPresent()) {
                return token.get();
            }
        }
    }

    /** So that an old encryption key can be dropped. */
    Uni<?> reseal(ParasutAccount known) {
        return (known.sealedSecrets() == null || known.sealedSecrets().startsWith(vault.newestMark()))
                ? Unis.done()
                : database.transaction(tx ->
                        tx.lockOnly(ParasutAccountRepository.TABLE).chain(account -> keep(tx, account, open(account))));
    }

    /** Empty when Paraşüt refuses that grant. */
    private Uni<Optional<String>> renew(Tx tx, ParasutAccount account, Secrets secrets, int grant) {
        if (grant >= secrets.grants().size()) {
            throw ParasutFailure.refused("Paraşüt refused the credentials. Set them again at /v1/settings/parasut.");
        }
        MultiMap form = MultiMap.caseInsensitiveMultiMap()
                .addAll(secrets.grants().get(grant))
                .add("client_id", secrets.clientId())
                .add("client_secret", secrets.clientSecret());
        return http.turn()
                .chain(() -> ParasutHttp.reply(
                        http.request(HttpMethod.POST, "/oauth/token").sendForm(form)))
                .chain(reply -> {
                    if (reply.status() == 400 || reply.status() == 401) {
                        return Unis.of(Optional.<String>empty());
                    }
                    JsonNode given = reply.orThrow();
                    String token = given.required("access_token").asText();
                    return keep(
                                    tx,
                                    account,
                                    secrets.with()
                                            .accessToken(token)
                                            .refreshToken(
                                                    given.path("refresh_token").asText(secrets.refreshToken()))
                                            .expiresAt(tx.now()
                                                    .plusSeconds(given.path("expires_in")
                                                            .asLong(7200)))
                                            .build())
                            .replaceWith(Optional.of(token));
                });
    }

    private Secrets open(ParasutAccount account) {
        return Json.read(vault.open(requireNonNull(account.sealedSecrets()), account.id()), Secrets.class);
    }

    private Uni<Void> keep(Tx tx, ParasutAccount account, Secrets secrets) {
        return repository.keepSecrets(tx, vault.seal(Json.write(secrets), account.id()));
    }
}
