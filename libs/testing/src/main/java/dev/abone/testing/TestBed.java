package dev.abone.testing;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.system.Service;
import dev.abone.local.Servers;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Base64;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What one service runs on in its {@code @QuarkusTest} tests: a real PostgreSQL and Kafka, and a stand-in for each other service. A
 * service's tests have one subclass, and get it in any field of that type. The servers' logs are in {@code target/servers/logs}.
 */
public abstract class TestBed implements QuarkusTestResourceLifecycleManager {
    /** The sandbox's date. */
    public static final LocalDate TODAY = LocalDate.of(2027, 1, 1);

    /** An encryption key that has been replaced. A service that seals secrets can still open with it. */
    public static final String OLD_KEY = Base64.getEncoder().encodeToString(new byte[32]);

    /** The launcher's variables that reach a setting by their name or through Main, and so only from a process's environment. */
    private static final Map<String, String> SETTINGS = Map.of(
            "KAFKA_BOOTSTRAP_SERVERS", "kafka.bootstrap.servers",
            "QUARKUS_MANAGEMENT_PORT", "quarkus.management.test-port",
            "ABONE_INTERNAL_TOKEN", "abone.internal-token",
            "ABONE_JWT_PUBLIC_KEY_FILE", "mp.jwt.verify.publickey.location",
            "ABONE_SANDBOX_ENABLED", "abone.sandbox.enabled",
            "ABONE_SANDBOX_START_DATE", "abone.sandbox.start-date",
            "ABONE_CHECKOUT_PUBLIC_URL", "abone.checkout.public-url",
            "ABONE_ENCRYPTION_KEYS", "abone.encryption.keys",
            "ABONE_GATEWAY_ADMIN_PASSWORD", "abone.gateway.admin-password");

    private final Service service;
    private final Map<Service, StandIn> neighbours = new EnumMap<>(Service.class);
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> tokens = new ConcurrentHashMap<>();

    @SuppressWarnings("NullAway.Init") // Quarkus makes instances that it never starts.
    private Servers servers;

    @SuppressWarnings("NullAway.Init")
    private TestTopics topics;

    protected TestBed(Service service) {
        this.service = service;
    }

    /** Starts what only this service's tests need, and gives the settings that lead to it. */
    protected abstract Map<String, String> startOwn() throws IOException;

    protected abstract void stopOwn() throws IOException;

    @Override
    public final Map<String, String> start() {
        try {
            servers = Servers.startEmpty(Path.of("target", "servers"), TODAY);
            variables.putAll(servers.variablesOf(service == Service.GATEWAY ? "gateway" : service.code() + "-service"));
            topics = new TestTopics(variable("KAFKA_BOOTSTRAP_SERVERS"));
            Map<String, String> settings = new HashMap<>(Map.of(
                    "quarkus.http.test-host", "127.0.0.1",
                    "quarkus.http.test-port", "0",
                    "quarkus.log.console.json.enabled", "false",
                    // A variable under abone may be read without a mapping. Any other source is refused for that.
                    "smallrye.config.mapping.validate-unknown", "false",
                    "abone.topics.partitions", "1"));
            variables.forEach((name, value) -> {
                if (SETTINGS.containsKey(name) || name.startsWith("ABONE_DB_") || name.endsWith("_KEY_FILE")) {
                    settings.put(SETTINGS.getOrDefault(name, name), value);
                }
            });
            for (Service other : Service.BEHIND_GATEWAY) {
                neighbours.put(other, new StandIn());
                settings.put("abone.peers." + other.code(), neighbour(other).url(""));
            }
            settings.putAll(startOwn());
            return settings;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    @Override
    public final void inject(TestInjector injector) {
        injector.injectIntoFields(this, new TestInjector.MatchesType(getClass()));
    }

    @Override
    public final void stop() {
        neighbours.values().forEach(StandIn::close);
        topics.close();
        servers.close();
        try {
            stopOwn();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public RequestSpecification anonymous() {
        return RestAssured.given().contentType(ContentType.JSON);
    }

    public RequestSpecification withToken(String token) {
        return anonymous().header("Authorization", "Bearer " + token);
    }

    /** The audit log knows this caller as {@code test:ROLE}. */
    public RequestSpecification as(String role) {
        return withToken(token(role, null));
    }

    /** One who may reach only that customer's records. */
    public RequestSpecification asCustomer(UUID customer) {
        return withToken(token("customer", customer));
    }

    public StandIn neighbour(Service other) {
        return requireNonNull(neighbours.get(other));
    }

    public TestTopics topics() {
        return topics;
    }

    public TestDatabase database() {
        return new TestDatabase(
                "jdbc:" + variable("ABONE_DB_URL"), variable("ABONE_DB_USER"), variable("ABONE_DB_PASSWORD"));
    }

    /** The sum of the series that Prometheus would get under that name, and whose labels hold that text. */
    public double metric(String name, String labels) {
        return RestAssured.given()
                .accept(ContentType.TEXT)
                .get("http://127.0.0.1:" + variable("QUARKUS_MANAGEMENT_PORT") + "/q/metrics")
                .asString()
                .lines()
                .filter(line -> line.startsWith(name + "{") && line.contains(labels))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElseThrow(() -> new AssertionError("There is no series " + name + " with " + labels));
    }

    /** One of those that the launcher would start the service with. */
    public String variable(String name) {
        return requireNonNull(variables.get(name), name);
    }

    /** Signing takes longer than most requests, so each token is signed once. */
    private String token(String role, @Nullable UUID customer) {
        return tokens.computeIfAbsent(role + " " + customer, unused -> servers.token("test:" + role, role, customer));
    }
}
