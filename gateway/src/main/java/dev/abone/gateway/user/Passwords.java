package dev.abone.gateway.user;

import at.favre.lib.crypto.bcrypt.BCrypt;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategies;
import at.favre.lib.crypto.bcrypt.LongPasswordStrategy;
import dev.abone.gateway.account.User;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.text.Normalizer;
import java.util.Optional;
import java.util.function.Supplier;

/** bcrypt, on worker threads. A password beyond its 72 bytes is hashed first, so that all of it counts. */
@Singleton
class Passwords {
    static final int SHORTEST = 10;

    private static final int COST = 12;
    private static final BCrypt.Version VERSION = BCrypt.Version.VERSION_2B;
    private static final LongPasswordStrategy LONG = LongPasswordStrategies.hashSha512(VERSION);

    /** Checked when there is no such user, so that the answer takes as long. No password matches it. */
    private static final String NOBODY = "$2b$" + COST + "$" + ".".repeat(53);

    Uni<String> hash(String password) {
        return offEventLoop(() -> BCrypt.with(VERSION, LONG).hashToString(COST, characters(password)));
    }

    Uni<Boolean> matches(String password, Optional<User> user) {
        String hash = user.map(User::passwordHash).orElse(NOBODY);
        return offEventLoop(() -> BCrypt.verifyer(VERSION, LONG).verify(characters(password), hash).verified);
    }

    /** Keyboards differ in how they compose ş and ğ. */
    private static char[] characters(String password) {
        return Normalizer.normalize(password, Normalizer.Form.NFC).toCharArray();
    }

    private static <T> Uni<T> offEventLoop(Supplier<T> work) {
        return Uni.createFrom().item(work).runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }
}
