package dev.abone.local;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** PostgreSQL, Kafka and the five services, each in a process of its own, on loopback. */
final class Stack {
    static final String ADMIN_PASSWORD = "admin-password";
    static final String INTERNAL_TOKEN = "internal-token";
    static final String GATEWAY = "gateway";
    static final List<String> MODULES =
            List.of("subscription-service", "invoice-service", "payment-service", "dunning-service", GATEWAY);
    private static final List<String> WITH_SEALED_SECRETS =
            List.of("invoice-service", "payment-service", "dunning-service");

    private final DataFolder folder;
    private final Optional<LocalDate> sandboxDate;
    private final Supervisor supervisor;
    private final Postgres postgres;
    private final Kafka kafka;
    private final Map<String, Integer> ports = new LinkedHashMap<>();
    private final Map<String, Integer> metricsPorts = new LinkedHashMap<>();

    Stack(DataFolder folder, int gatewayPort, Optional<LocalDate> sandboxDate) {
        Ports free = new Ports(gatewayPort);
        this.folder = folder;
        this.sandboxDate = sandboxDate;
        this.supervisor = new Supervisor(folder);
        this.postgres = new Postgres(folder, free.pick());
        this.kafka = new Kafka(folder, free.pick(), free.pick());
        MODULES.forEach(module -> ports.put(module, module.equals(GATEWAY) ? gatewayPort : free.pick()));
        MODULES.forEach(module -> metricsPorts.put(module, free.pick()));
    }

    static List<String> processNames() {
        return Stream.concat(MODULES.stream(), Stream.of(Kafka.NAME, Postgres.NAME))
                .toList();
    }

    static String adminEmail() {
        return System.getenv().getOrDefault("ABONE_GATEWAY_ADMIN_EMAIL", "admin@abone.localhost");
    }

    String gateway() {
        return url(GATEWAY);
    }

    /** Starts PostgreSQL, Kafka and those services. Any other keeps its port, for whoever starts it by hand. */
    void start(List<String> modules) throws IOException, InterruptedException {
        System.out.println("Starting PostgreSQL and Kafka ...");
        supervisor.start(kafka.prepare());
        supervisor.start(postgres.prepare());
        new SigningKey(folder).createIfMissing();
        supervisor.await(Postgres.NAME, postgres::isReady);
        FirstStartAfterRestore.prepare(postgres);
        System.out.println("Starting the services ...");
        for (String module : modules) {
            supervisor.start(Builds.of(module, environmentOf(module)));
        }
        writeEndpoints();
        for (String module : modules) {
            supervisor.await(module, () -> Ports.isListening(requireNonNull(ports.get(module))));
        }
        supervisor.await(
                Kafka.NAME, modules.containsAll(MODULES) ? allConnected() : () -> Ports.isListening(kafka.port()));
        supervisor.keepAlive();
    }

    /** The backlog is answered only when every service reaches its database and its topics. */
    private BooleanSupplier allConnected() throws IOException {
        Api api = new Api(gateway(), new SigningKey(folder).signer().token("launcher", "admin", null));
        return () -> api.answers("/v1/system/backlog");
    }

    /** The services first, so that they can finish what is in flight. */
    void stop() {
        supervisor.stop(MODULES);
        supervisor.stop(List.of(Kafka.NAME, Postgres.NAME));
    }

    Map<String, String> environmentOf(String module) throws IOException {
        Map<String, String> env = new HashMap<>(postgres.databaseFor(serviceOf(module)));
        env.putAll(defaults());
        env.put("QUARKUS_MANAGEMENT_HOST", Ports.HOST);
        env.put("QUARKUS_MANAGEMENT_PORT", String.valueOf(metricsPorts.get(module)));
        // The folder's own keys count, whatever another installation's have left in the environment.
        env.put("ABONE_JWT_PUBLIC_KEY", "");
        env.put("ABONE_JWT_PRIVATE_KEY", "");
        env.put("QUARKUS_HTTP_HOST", Ports.HOST);
        env.put("QUARKUS_HTTP_PORT", String.valueOf(ports.get(module)));
        env.put("KAFKA_BOOTSTRAP_SERVERS", kafka.address());
        env.put("ABONE_INTERNAL_TOKEN", folder.randomSecret(INTERNAL_TOKEN));
        env.put("ABONE_JWT_PUBLIC_KEY_FILE", folder.secret(SigningKey.PUBLIC).toString());
        env.put("ABONE_SANDBOX_ENABLED", String.valueOf(sandboxDate.isPresent()));
        sandboxDate.ifPresent(date -> env.put("ABONE_SANDBOX_START_DATE", date.toString()));
        MODULES.forEach(peer -> env.put("ABONE_PEERS_" + serviceOf(peer).toUpperCase(Locale.ROOT), url(peer)));
        if (WITH_SEALED_SECRETS.contains(module)) {
            env.put("ABONE_ENCRYPTION_KEYS", folder.randomSecret("encryption-keys", RandomSecrets::encryptionKey));
        }
        if (module.equals(GATEWAY)) {
            env.put(
                    "ABONE_JWT_PRIVATE_KEY_FILE",
                    folder.secret(SigningKey.PRIVATE).toString());
            env.put("ABONE_GATEWAY_ADMIN_EMAIL", adminEmail());
            env.put("ABONE_GATEWAY_ADMIN_PASSWORD", folder.randomSecret(ADMIN_PASSWORD));
        }
        return env;
    }

    /** What suits one machine, unless the environment says otherwise. */
    private Map<String, String> defaults() {
        Map<String, String> defaults = new HashMap<>(Map.of(
                "ABONE_TOPICS_PARTITIONS", "2",
                "ABONE_CHECKOUT_PUBLIC_URL", gateway(),
                "QUARKUS_LOG_CONSOLE_JSON_ENABLED", "false",
                "QUARKUS_SHUTDOWN_TIMEOUT", "10s",
                "QUARKUS_FLYWAY_IGNORE_FUTURE_MIGRATIONS", "false"));
        defaults.keySet().removeAll(System.getenv().keySet());
        return defaults;
    }

    private void writeEndpoints() throws IOException {
        Map<String, String> endpoints = new LinkedHashMap<>();
        MODULES.forEach(module -> endpoints.put(module, url(module)));
        endpoints.put(Kafka.NAME, kafka.address());
        endpoints.put(Postgres.NAME, postgres.url());
        new Endpoints(folder, endpoints).write(metricsPorts.values());
    }

    private String url(String module) {
        return "http://" + Ports.HOST + ":" + ports.get(module);
    }

    static String serviceOf(String module) {
        return module.replace("-service", "");
    }
}
