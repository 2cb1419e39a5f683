package dev.abone.gateway.proxy;

import static dev.abone.gateway.proxy.Rig.BODY_LIMIT;
import static dev.abone.gateway.proxy.Rig.NEVER;
import static dev.abone.gateway.proxy.Rig.SOON;
import static dev.abone.gateway.proxy.Rig.until;
import static dev.abone.gateway.proxy.StandInService.noise;
import static io.vertx.core.http.HttpVersion.HTTP_1_1;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.values.digest.Digests;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpVersion;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a client that behaves gets, also from a service that does not. */
class ForwardingTest {
    @ParameterizedTest
    @EnumSource(HttpVersion.class)
    void bodiesAndAnswersOfEverySizePassUnchanged(HttpVersion version) {
        try (Rig rig = new Rig(Rig.oneConnection())) {
            for (int size : List.of(0, 1, Body.PIECE_BYTES, Body.PIECE_BYTES + 1, BODY_LIMIT)) {
                Buffer body = noise(size);
                assertThat(rig.call(version, "/echo").end(body).body()).hasToString(Digests.sha256(body.getBytes()));
            }
            assertThat(rig.call(version, "/large").end().body().equals(StandInService.LARGE))
                    .isTrue();
            assertThat(rig.service.connections).hasValue(1);
        }
    }

    @Test
    void eachSideKeepsWhatItSaysOfItsConnection() {
        try (Rig rig = new Rig(Rig.oneConnection())) {
            Call call = rig.call(HTTP_1_1, "/headers?q=%C5%9F")
                    .with("Connection", "close")
                    .with("If-Match", 7)
                    .with("Abone-Client-Address", "forged")
                    .chunked()
                    .awaitInvitation()
                    .end(noise(5));

            assertThat(call.head().headers().names()).contains("ETag", "date").doesNotContain("Keep-Alive");
            assertThat(call.body().toString().lines())
                    .containsExactlyInAnyOrder(
                            "/headers?q=%C5%9F",
                            "If-Match=7",
                            "Abone-Client-Address=127.0.0.1",
                            "content-length=5",
                            "host=" + rig.service.address.getAuthority());
        }
    }

    /** The frames are empty settings, and {@code POST /} with a vertical tab for a header's value. No client would send it. */
    @Test
    void aHeaderThatOnlyHttp2LetsInCostsNoConnection() throws IOException {
        String headers = "\203\206\204\1\1a" + "\0\1n\1\13";
        String frames = "\0\0\0\4\0\0\0\0\0" + "\0\0\13\1\5\0\0\0\1" + headers;
        try (Rig rig = new Rig(Rig.oneConnection());
                Socket socket = new Socket(InetAddress.getLoopbackAddress(), rig.port)) {
            socket.getOutputStream().write(("PRI * HTTP/2.0\r\n\r\nSM\r\n\r\n" + frames).getBytes(ISO_8859_1));
            until(() -> rig.over.contains("/"));

            assertThat(rig.arrived.get(0).response().getStatusCode()).isEqualTo(400);
            rig.assertOthersAreServed();
        }
    }

    @Test
    void aChunkedBodyOverTheLimitReachesNoService() {
        try (Rig rig = new Rig(Rig.oneConnection())) {
            Call call = rig.call(HTTP_1_1, "/echo").chunked().end(noise(BODY_LIMIT + 1));

            assertThat(call.head().statusCode()).isEqualTo(413);
            assertThat(rig.service.begun).isEmpty();
        }
    }

    @Test
    void aServiceMayAnswerBeforeItHasReadTheBody() {
        try (Rig rig = new Rig(Rig.oneConnection())) {
            assertThat(rig.call(HTTP_1_1, "/refusing").end(noise(BODY_LIMIT)).body())
                    .hasToString("no");
            rig.assertOthersAreServed();
        }
    }

    @Test
    void aSilentServiceIsATimeout() {
        try (Rig rig = new Rig(new ProxyLimits(SOON, NEVER, 1, NEVER, 1, BODY_LIMIT))) {
            assertThat(rig.call(HTTP_1_1, "/held").end().head().statusCode()).isEqualTo(504);
            assertThat(rig.warnings).singleElement().asString().contains("failed");
            rig.warnings.clear();
        }
    }

    @ParameterizedTest
    @EnumSource(HttpVersion.class)
    void anAnswerThatBreaksOffDoesNotLookWhole(HttpVersion version) {
        try (Rig rig = new Rig(Rig.oneConnection())) {
            Call call = rig.call(version, "/dying").end();
            call.head();
            rig.service.finish();
            until(() -> rig.over.contains("/dying"));

            assertThatThrownBy(call::body).cause().isNotInstanceOf(TimeoutException.class);
            assertThat(rig.warnings).singleElement().asString().contains("failed");
            rig.warnings.clear();
            rig.assertOthersAreServed();
        }
    }
}
