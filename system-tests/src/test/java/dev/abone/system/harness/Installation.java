package dev.abone.system.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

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
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** One run of {@code ./abone up} on a data folder. */
public final class Installation implements AutoCloseable {
    public static final Path HOME = Path.of("..").toAbsolutePath().normalize();
    private static final String READY = "Abone is ready: ";

    private final Path data;
    private final Process launcher;
    private final Path output;
    private final String gateway;

    private Installation(Path data, Map<String, String> environment, List<String> flags) throws IOException {
        int port = freePort();
        this.data = data;
        this.output = Files.createTempFile(Files.createDirectories(HOME.resolve("system-tests/target")), "up", ".log");
        this.gateway = "http://127.0.0.1:" + port;
        ProcessBuilder builder = command(
                data,
                Stream.concat(Stream.of("up", "--port", String.valueOf(port)), flags.stream())
                        .toList());
        builder.environment().putAll(environment);
        this.launcher = builder.redirectOutput(output.toFile()).start();
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
        Awaitility.await()
                .atMost(Duration.ofMinutes(8))
                .until(() -> !launcher.isAlive() || read(output).contains(READY));
        assertThat(read(output)).contains(READY + gateway);
    }

    public static Installation start(Path data, Map<String, String> environment, String... flags) {
        try {
            return new Installation(data, environment, List.of(flags));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
        try {
            Process process = command(data, List.of(arguments)).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Exit(process.onExit().join().exitValue(), output.strip());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static ProcessBuilder command(Path data, List<String> arguments) {
        List<String> command = new ArrayList<>(List.of(HOME.resolve("abone").toString()));
        command.addAll(arguments);
        command.addAll(List.of("--data", data.toString()));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("ABONE_SKIP_BUILD", "true");
        return builder;
    }

    public Path data() {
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
        return Jwts.privateKey(secret("jwt-private.pem"));
    }

    public String secret(String name) {
        return read(data.resolve("secrets").resolve(name)).strip();
    }

    public String endpoint(String name) {
        return Client.json(read(data.resolve("run/endpoints.json"))).path(name).asText();
    }

    public String log(String name) {
        return read(data.resolve("logs/" + name + ".log"));
    }

    /** One of the processes that this installation's launcher started. */
    public ProcessHandle process(String name) {
        long pid = Long.parseLong(read(data.resolve("run/" + name + ".pid")).strip());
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
        launcher.destroy();
        return launcher.onExit().join().exitValue();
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

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
