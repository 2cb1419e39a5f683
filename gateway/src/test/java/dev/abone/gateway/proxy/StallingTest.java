package dev.abone.gateway.proxy;

import static dev.abone.gateway.proxy.Rig.BODY_LIMIT;
import static dev.abone.gateway.proxy.Rig.NEVER;
import static dev.abone.gateway.proxy.Rig.SOON;
import static dev.abone.gateway.proxy.Rig.until;
import static dev.abone.gateway.proxy.StandInService.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.values.digest.Digests;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpVersion;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A client stays, but stops sending or reading. */
@ParameterizedClass
@EnumSource(
        names = {"HTTP_1_1", "HTTP_2"},
        value = HttpVersion.class)
class StallingTest {
    private final HttpVersion version;

    StallingTest(HttpVersion version) {
        this.version = version;
    }

    @Test
    void aSenderHoldsNoConnectionAndMayGoOn() {
        try (Rig rig = new Rig(Rig.oneConnection())) {
            Buffer body = noise(500_000);
            Call slow = rig.call(version, "/slow").chunked().send(body.slice(0, 300_000));
            rig.awaitBytes(300_000);

            rig.assertOthersAreServed();
            assertThat(rig.service.begun).containsExactly("/other");
            assertThat(slow.end(body.slice(300_000, 500_000)).body()).hasToString(Digests.sha256(body.getBytes()));
        }
    }

    @Test
    void aSilentSenderIsRefused() {
        try (Rig rig = new Rig(new ProxyLimits(NEVER, SOON, 1, NEVER, 1, BODY_LIMIT))) {
            Call silent = rig.call(version, "/half").with("Content-Length", 200).send(noise(100));

            assertThat(silent.head().statusCode()).isEqualTo(408);
            assertThat(rig.service.begun).isEmpty();
        }
    }

    @Test
    void theSenderSilentForLongestGivesUpItsRoom() {
        try (Rig rig = new Rig(new ProxyLimits(NEVER, NEVER, 1, NEVER, 1, 600_000))) {
            Call silent = rig.call(version, "/half").chunked().send(noise(500_000));
            rig.awaitBytes(500_000);

            for (int i = 0; i < 3; i++) {
                assertThat(rig.call(version, "/whole")
                                .end(noise(500_000))
                                .body()
                                .length())
                        .isEqualTo(64);
            }
            assertThat(silent.head().statusCode()).isEqualTo(503);
            assertThat(rig.service.begun).containsOnly("/whole");
        }
    }

    @Test
    void aReaderThatStopsIsCutOffAndKnowsIt() {
        try (Rig rig = new Rig(new ProxyLimits(NEVER, SOON.multipliedBy(10), 1, SOON, 1, BODY_LIMIT))) {
            Call stopped = rig.call(version, "/endless").end();
            stopped.head();
            until(() -> rig.service.cutShort.contains("/endless") && rig.over.contains("/endless"));

            assertThatThrownBy(stopped::body).cause().isNotInstanceOf(TimeoutException.class);
        }
    }

    @Test
    void slowReadersCannotFillThePool() {
        try (Rig rig = new Rig(new ProxyLimits(NEVER, NEVER, 2, SOON, 1, BODY_LIMIT))) {
            for (int i = 0; i < 4; i++) {
                rig.call(version, "/endless").end().head();
            }
            rig.assertOthersAreServed();
            until(() -> rig.service.cutShort.size() == 3);
        }
    }

    @Test
    void aReaderThatGoesOnGetsEverything() {
        try (Rig rig = new Rig(Rig.oneConnection())) {
            Call slow = rig.call(version, "/large").end();
            slow.head();
            until(() ->
                    rig.over.contains("/large") || rig.arrived.get(0).response().writeQueueFull());

            assertThat(slow.body().equals(StandInService.LARGE)).isTrue();
        }
    }
}
