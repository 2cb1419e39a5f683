package dev.abone.runtime.fault;

import com.fasterxml.jackson.core.JacksonException;
import dev.abone.values.problem.Problem;
import io.vertx.core.VertxException;
import io.vertx.core.impl.NoStackTraceThrowable;
import io.vertx.pgclient.PgException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.kafka.common.errors.RetriableException;

/** Tells a fault that goes away by itself from one that will happen on every try. */
public final class TransientFaults {
    /** SQLSTATE classes: connection, sign-in, deadlock, resources, operator's action, I/O; and a lock not had. */
    private static final List<String> PASSING_STATES = List.of("08", "25", "28", "40", "53", "57", "58", "55P03");

    private TransientFaults() {}

    public static boolean isDeadlock(Throwable failure) {
        return failure instanceof PgException pg && pg.getSqlState().equals("40P01");
    }

    /** A statement that PostgreSQL cancelled. It would take as long on the next try, so this does not pass. */
    public static boolean isQueryTimeout(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .anyMatch(cause ->
                        cause instanceof PgException pg && pg.getSqlState().equals("57014"));
    }

    public static boolean isPassing(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof PgException pg) {
                return !isQueryTimeout(pg) && PASSING_STATES.stream().anyMatch(pg.getSqlState()::startsWith);
            }
            if (cause instanceof Problem problem) {
                return problem.status() == 503;
            }
            if (cause instanceof JacksonException) {
                return false;
            }
            if (cause instanceof NoStackTraceThrowable) {
                // The SQL client says with this one type both that a connection is gone and that a value was misbound.
                return !String.valueOf(cause.getMessage())
                        .toLowerCase(Locale.ROOT)
                        .contains("parameter");
            }
            if (cause instanceof IOException
                    || cause instanceof VertxException
                    || cause instanceof RetriableException
                    || cause instanceof TimeoutException
                    || cause instanceof io.smallrye.mutiny.TimeoutException) {
                return true;
            }
        }
        return false;
    }
}
