package dev.abone.dunning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.runtime.config.Settings;
import dev.abone.runtime.http.SandboxRoutes;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.lang.reflect.Proxy;
import java.time.LocalDate;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One running service answers in both modes, as one native executable must. */
@QuarkusTest
class SandboxRoutesTest {
    DunningBed bed;

    @Test
    void aSandboxHasThem() {
        assertThat(bed.as("admin").get("/v1/sandbox/mail").statusCode()).isEqualTo(200);
    }

    @ParameterizedTest
    @CsvSource({
        "GET, /v1/sandbox/mail",
        "GET, /v1/sandbox/clock",
        "POST, /v1/sandbox/clock",
        "DELETE, /v1/sandbox/clock",
        "GET, /v1/%73andbox/mail",
        "GET, /v1;a=b/sandbox;c=d/mail",
        "GET, /v1%2Fsandbox%2Fmail;a=b"
    })
    void elsewhereTheyAnswerAsARouteThatNeverWas(String method, String path) {
        leaveTheSandbox();
        String unknown = bed.as("admin").get("/v1/no-such-thing").asString();

        Response answer = bed.as("admin").urlEncodingEnabled(false).request(method, path);
        assertThat(answer.statusCode()).isEqualTo(404);
        assertThat(answer.asString()).isEqualTo(unknown);
        assertThat(bed.anonymous()
                        .urlEncodingEnabled(false)
                        .request(method, path)
                        .statusCode())
                .isEqualTo(404);
    }

    @Test
    void otherRoutesStay() {
        leaveTheSandbox();
        assertThat(bed.as("admin").get("/v1/billing-runs").statusCode()).isEqualTo(200);
    }

    private static void leaveTheSandbox() {
        Settings.Sandbox off = new Settings.Sandbox() {
            @Override
            public boolean enabled() {
                return false;
            }

            @Override
            public Optional<LocalDate> startDate() {
                return Optional.empty();
            }
        };
        Settings settings = (Settings) Proxy.newProxyInstance(
                Settings.class.getClassLoader(), new Class<?>[] {Settings.class}, (proxy, method, arguments) -> off);
        QuarkusMock.installMockForType(new SandboxRoutes(settings), SandboxRoutes.class);
    }
}
