package dev.abone.runtime.db;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.runtime.fault.TransientFaults;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgBuilder;
import io.vertx.pgclient.PgConnectOptions;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.ClientBuilder;
import io.vertx.sqlclient.PoolOptions;
import io.vertx.sqlclient.SqlClient;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeLimitsTest {
    /** The protocol's AuthenticationOk, a ParameterStatus and ReadyForQuery. Their lengths are in octal. */
    private static final String SIGNED_IN = "R\0\0\0\10\0\0\0\0" + "S\0\0\0\31client_encoding\0UTF8\0" + "Z\0\0\0\5I";

    /** The states are those of PostgreSQL's Appendix A. */
    @ParameterizedTest
    @CsvSource({"57014, query_canceled, false", "55P03, lock_not_available, true", "57P01, admin_shutdown, true"})
    void aWaitForALockPassesAndASlowQueryDoesNot(String state, String name, boolean passes) {
        Throwable failure = new CompletionException(new PgException(name, "ERROR", state, null));

        assertThat(TransientFaults.isPassing(failure)).isEqualTo(passes);
        assertThat(TransientFaults.isQueryTimeout(failure)).isEqualTo(!passes);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aConnectionThatFallsSilentFailsAsAPassingFault(boolean pipelined) throws IOException {
        Duration moment = Duration.ofMillis(100);
        ClientBuilder<? extends SqlClient> builder = pipelined ? PgBuilder.client() : PgBuilder.pool();
        Vertx vertx = Vertx.vertx();
        try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            PgConnectOptions server =
                    new PgConnectOptions().setHost("127.0.0.1").setPort(listener.getLocalPort());
            Future<?> answer = new TimeLimits(moment, moment, moment)
                    .applyTo(builder, new PoolOptions().setConnectionTimeout(600), List.of(server))
                    .using(vertx)
                    .build()
                    .query("select 1")
                    .execute()
                    .toCompletionStage()
                    .toCompletableFuture();

            try (Socket connection = listener.accept()) {
                assertThat(connection.getInputStream().read()).isNotNegative();
                connection.getOutputStream().write(SIGNED_IN.getBytes(US_ASCII));

                assertThat(answer)
                        .failsWithin(Duration.ofMinutes(1))
                        .withThrowableOfType(ExecutionException.class)
                        .matches(TransientFaults::isPassing);
            }
        } finally {
            vertx.close().toCompletionStage().toCompletableFuture().join();
        }
    }
}
