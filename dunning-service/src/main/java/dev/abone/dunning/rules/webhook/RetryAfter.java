package dev.abone.dunning.rules.webhook;

import io.netty.handler.codec.DateFormatter;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The header in which a receiver asks to be left alone for a while: a number of seconds, or an HTTP date. */
public final class RetryAfter {
    private static final BigInteger MOST_SECONDS =
            BigInteger.valueOf(Duration.ofDays(1).toSeconds());

    private RetryAfter() {}

    /** At most a day. A header that is missing, unreadable or in the past asks for no pause. */
    public static Duration pause(@Nullable String header, Instant now) {
        BigInteger asked = header == null ? BigInteger.ZERO : seconds(header.strip(), now);
        return Duration.ofSeconds(asked.max(BigInteger.ZERO).min(MOST_SECONDS).longValue());
    }

    private static BigInteger seconds(String header, Instant now) {
        if (header.matches("[0-9]+")) {
            return new BigInteger(header);
        }
        return Optional.ofNullable(DateFormatter.parseHttpDate(header))
                .map(Date::toInstant)
                .map(date -> BigInteger.valueOf(date.getEpochSecond() - now.getEpochSecond()))
                .orElse(BigInteger.ZERO);
    }
}
