package dev.abone.system.ops;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Commands;
import dev.abone.system.harness.GatewayOnly;
import dev.abone.system.harness.Installation;
import dev.abone.system.harness.Launcher;
import dev.abone.system.harness.OwnStack;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout, runs the demo for a user who is not root. */
@Tag(GatewayOnly.JARS)
@OwnStack
class ArchiveIT {
    private static final String NOBODY = "65534";
    private static final String ADMIN = "admin@abone.localhost";

    @Test
    void itFillsInTheDemoAndBillsAndItsAdminGetsBackIn(@TempDir Path elsewhere) throws IOException {
        Files.setPosixFilePermissions(elsewhere, PosixFilePermissions.fromString("rwxrwxrwx"));
        Path unpacked = Files.createDirectory(elsewhere.resolve("with a space"));
        Commands.output("tar", "-xzf", archive().toString(), "--strip-components=1", "-C", unpacked.toString());
        Launcher script = asPlainUser(Files.createSymbolicLink(elsewhere.resolve("abone"), unpacked.resolve("abone")));
        Path data = elsewhere.resolve("data");
        try (Installation abone =
                Installation.start(script.yielding(), data, Map.of(), "--demo", "--date", "2027-03-15")) {
            assertThat(abone.process("gateway").info().user().orElseThrow()).isNotEqualTo("root");
            assertThat(abone.process("gateway").info().commandLine().orElse(""))
                    .doesNotContain(Installation.HOME.toString());
            theDemoIsABusinessWithAHistory(abone);
            new Business(abone) {
                void bill() {
                    String customer = cardSubscriber("Arşivden", "tok_ok").customer();
                    settle();
                    Answer invoice = admin.get("/v1/invoices?customer_id=" + customer)
                            .at("data.0")
                            .has("{status: 'paid'}");
                    assertThat(admin.get("/v1/invoices/" + invoice.id() + "/pdf")
                                    .body())
                            .startsWith("%PDF");
                }
            }.bill();
            assertThat(script.run(data, "up").output()).contains("another Abone is running");
            aForgottenPasswordIsReset(script, abone);
        }
        assertThat(script.run(data, "reset-password").output()).hasLineCount(1).contains("is not running");
    }

    private static void theDemoIsABusinessWithAHistory(Installation abone) {
        Client admin = abone.as("admin");
        admin.get("/v1/sandbox/clock").has("{date: '2027-03-15'}");
        admin.get("/v1/system/backlog").has("{pending: 0, parked: 0}");
        admin.get("/v1/system/reconciliation").has("{discrepancies: []}");
        for (String documents : List.of("/v1/invoices?limit=200", "/v1/credit-notes?limit=200")) {
            assertThat(admin.all(documents))
                    .as(documents)
                    .anyMatch(row -> row.json().path("lines").findValue("source") != null);
        }
        assertThat(admin.all("/v1/subscriptions"))
                .hasSizeGreaterThan(190)
                .extracting(row -> row.text("status"))
                .contains(
                        "active", "past_due", "paused", "cancelled", "expired", "trialing", "suspended", "incomplete");
        for (String queue : List.of(
                "receipts?status=submitted",
                "change-requests?status=pending",
                "disputes?status=open",
                "compliance/overdue-invoices",
                "compliance/overdue-invoices?due_soon=true",
                "bank-lines?status=suggested",
                "bank-lines?status=unmatched",
                "payments?needs_review=true",
                "refunds?needs_review=true")) {
            assertThat(admin.get("/v1/" + queue).rows()).as(queue).isNotEmpty();
        }
        abone.anonymous()
                .post("/v1/auth/login", "{email: 'accountant@example.com', password: 'abone-demo'}")
                .expect(200);
        assertThat(admin.all("/v1/invoices"))
                .extracting(row -> row.text("status"))
                .contains("paid", "overdue", "written_off");
    }

    private static void aForgottenPasswordIsReset(Launcher script, Installation abone) {
        String old = abone.secret("admin-password");
        Client session =
                abone.anonymous().withToken(signIn(abone, old).expect(200).text("access_token"));
        assertThat(Stream.generate(() -> signIn(abone, "forgotten it").status()).limit(11))
                .endsWith(429);

        String password = script.run(abone.data(), "reset-password").output();
        signIn(abone, old).expect(401);
        signIn(abone, password).expect(200);
        session.get("/v1/auth/me").expect(401);
        assertThat(abone.secret("admin-password")).isEqualTo(password);
        assertThat(abone.as("admin").all("/v1/audit?actor=cli:reset-password")).hasSize(1);
        assertThat(script.run(abone.data(), "reset-password", "kim@example.com").output())
                .hasLineCount(1)
                .contains("no user has the address kim@example.com", ADMIN);

        ProcessBuilder byUrl = script.command(List.of("reset-password", "--url", session.base()));
        byUrl.environment().put("ABONE_JWT_PRIVATE_KEY", abone.secret("jwt-private.pem"));
        signIn(abone, Commands.output(byUrl)).expect(200);
    }

    private static Answer signIn(Installation abone, String password) {
        return abone.anonymous().post("/v1/auth/login", "{email: '%s', password: '%s'}", ADMIN, password);
    }

    private static Launcher asPlainUser(Path script) {
        List<String> words = new ArrayList<>();
        if (Commands.AS_ROOT) {
            words.addAll(List.of(Commands.needed("setpriv"), "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups"));
        }
        words.add(script.toString());
        return new Launcher(words, script.getParent());
    }

    private static Path archive() throws IOException {
        try (Stream<Path> built = Files.list(Installation.HOME.resolve("archive/target"))) {
            return built.filter(file -> file.toString().endsWith(".tar.gz"))
                    .max(Comparator.comparingLong(file -> file.toFile().lastModified()))
                    .orElseThrow(() -> new AssertionError("There is no archive yet: run ./mvnw verify -DskipTests"));
        }
    }
}
