package dev.abone.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PrivateKey;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/** An Abone under test: one run of {@code abone up} on a data folder, or one elsewhere of which only the gateway is known. */
public final class Installation implements AutoCloseable {
    public static final Path HOME = Path.of("..").toAbsolutePath().normalize();
    /** Whether the launcher runs the native executables in place of the jars. */
    public static final boolean NATIVE = Boolean.parseBoolean(System.getenv("ABONE_NATIVE"));

    public static final List<String> MODULES =
            List.of("subscription-service", "invoice-service", "payment-service", "dunning-service", "gateway");

    private final String gateway;
    private final PrivateKey signingKey;
    private final Path data;
    private final Process launcher;

    private Installation(String gateway, String signingKey, Path data, Process launcher) {
        this.gateway = gateway;
        this.signingKey = Jwts.privateKey(signingKey);
        this.data = data;
        this.launcher = launcher;
    }

    public static Installation start(Path data, Map<String, String> environment, String... flags) {
        return start(Launcher.CHECKOUT, data, environment, flags);
    }

    public static Installation start(Launcher script, Path data, Map<String, String> environment, String... flags) {
        try {
            int port = freePort();
            Process launcher = script.up(data, port, environment, List.of(flags));
            return new Installation(
                    "http://127.0.0.1:" + port, read(data.resolve("secrets/jwt-private.pem")), data, launcher);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A test that reaches for more than its gateway is skipped. */
    public static Installation elsewhere(String gateway, String signingKey) {
        return new Installation(gateway, signingKey, null, null);
    }

    /** An empty folder under target/, where the logs can be read after a failure. */
    public static Path newFolder(String name) {
        Path folder = HOME.resolve("system-tests/target/stacks").resolve(name);
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }

    public record Exit(int code, String output) {}

    /** Runs a command of the launcher to its end. */
    public static Exit run(Path data, String... arguments) {
        return Launcher.CHECKOUT.run(data, arguments);
    }

    public Path data() {
        Assumptions.assumeTrue(data != null, "It needs more than the gateway of a running installation");
        return data;
    }

    public Client anonymous() {
        return new Client(gateway, Map.of());
    }

    public Client as(String role) {
        return anonymous().withToken(Jwts.signed(Jwts.claims(role), signingKey()));
    }

    public Client asCustomer(String customerId) {
        var claims = Jwts.claims("customer");
        claims.setClaim("customer_id", customerId);
        return anonymous().withToken(Jwts.signed(claims, signingKey()));
    }

    public PrivateKey signingKey() {
        return signingKey;
    }

    public String secret(String name) {
        return read(data().resolve("secrets").resolve(name)).strip();
    }

    public String endpoint(String name) {
        return Client.json(read(data().resolve("run/endpoints.json")))
                .path(name)
                .asText();
    }

    /** What Prometheus would get from all five services. */
    public Metrics metrics() {
        return Metrics.scrape(Client.json(read(data().resolve("run/metrics.json")))
                .at("/0/targets")
                .valueStream()
                .map(JsonNode::asText)
                .toList());
    }

    public String log(String name) {
        return read(data().resolve("logs/" + name + ".log"));
    }

    /** One of the processes that this installation's launcher started. */
    public ProcessHandle process(String name) {
        long pid = Long.parseLong(read(data().resolve("run/" + name + ".pid")).strip());
        return launcher.descendants()
                .filter(child -> child.pid() == pid)
                .findFirst()
                .orElseThrow();
    }

    /** A connection as the service's own database user. */
    public Connection database(String service) throws SQLException {
        return DriverManager.getConnection(
                "jdbc:" + endpoint("postgres") + "/abone_" + service,
                "abone_" + service,
                secret(service + "-db-password"));
    }

    /** Sends SIGTERM, and gives the exit code. */
    public int stop() {
        return Commands.stop(launcher);
    }

    @Override
    public void close() {
        stop();
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
