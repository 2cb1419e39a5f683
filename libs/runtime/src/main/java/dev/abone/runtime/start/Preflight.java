package dev.abone.runtime.start;

import dev.abone.contracts.system.Service;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.security.spec.X509EncodedKeySpec;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What a service cannot run without. No fault repeats a value, which might be a secret. */
final class Preflight {
    private static final int SHORTEST_TOKEN = 32;
    private static final int ENCRYPTION_KEY_BYTES = 32;
    private static final List<String> SSL_MODES = List.of("disable", "require", "verify-ca", "verify-full");
    private static final Set<Service> SEALING = Set.of(Service.INVOICE, Service.PAYMENT, Service.DUNNING);
    private static final Set<Service> LINKING = Set.of(Service.PAYMENT, Service.DUNNING, Service.GATEWAY);

    private interface Check {
        boolean passes(String value) throws GeneralSecurityException;
    }

    private final Environment environment;
    private final List<String> faults = new ArrayList<>();

    private Preflight(Environment environment) {
        this.environment = environment;
    }

    static List<String> faults(Service service, Environment environment) {
        Preflight preflight = new Preflight(environment);
        preflight.database();
        preflight.broker();
        preflight.addresses(service);
        preflight.secrets(service);
        return preflight.faults;
    }

    private void database() {
        require(
                "ABONE_DB_URL",
                url -> url.matches("postgresql://[^/@?]+/[^/?]+"),
                "postgresql://HOST:PORT/NAME, with no user and no query. TLS is set by " + ImpliedSettings.SSL_MODE);
        require("ABONE_DB_USER");
        require("ABONE_DB_PASSWORD");
        allow(ImpliedSettings.SSL_MODE, SSL_MODES::contains, "one of " + String.join(", ", SSL_MODES));
        allowFile(ImpliedSettings.CA_FILE);
        allow("ABONE_QUERY_TIMEOUT", Preflight::isQueryTimeout, "a duration from PT1S to PT2M");
    }

    /** A batch and then one event of it must both time out within the five minutes that Kafka waits for a consumer. */
    private static boolean isQueryTimeout(String text) {
        Duration limit = Duration.parse(text);
        return limit.compareTo(Duration.ofSeconds(1)) >= 0 && limit.compareTo(Duration.ofMinutes(2)) <= 0;
    }

    private void broker() {
        require("KAFKA_BOOTSTRAP_SERVERS");
        if (environment
                .get("KAFKA_SECURITY_PROTOCOL")
                .orElse("")
                .toUpperCase(Locale.ROOT)
                .startsWith("SASL")) {
            require("KAFKA_SASL_MECHANISM");
            require("KAFKA_SASL_JAAS_CONFIG");
        }
        allow("ABONE_TOPICS_LARGEST_EVENT_MIB", mib -> mib.matches("[1-9]|1[0-6]"), "a number from 1 to 16");
        allowFile("KAFKA_SSL_TRUSTSTORE_LOCATION");
        allowFile("KAFKA_SSL_KEYSTORE_LOCATION");
    }

    private void addresses(Service service) {
        Service.BEHIND_GATEWAY.forEach(peer -> requireUrl("ABONE_PEERS_" + peer.name()));
        if (LINKING.contains(service)) {
            requireUrl("ABONE_CHECKOUT_PUBLIC_URL");
        }
    }

    private void secrets(Service service) {
        require(
                "ABONE_INTERNAL_TOKEN",
                token -> token.length() >= SHORTEST_TOKEN,
                "at least " + SHORTEST_TOKEN + " characters");
        requireKey(
                "ABONE_JWT_PUBLIC_KEY",
                pem -> KeyFactory.getInstance("RSA").generatePublic(new X509EncodedKeySpec(bytesOf(pem))) != null,
                "an RSA public key");
        if (service == Service.GATEWAY) {
            requireKey(
                    "ABONE_JWT_PRIVATE_KEY",
                    pem -> KeyFactory.getInstance("RSA").generatePrivate(new PKCS8EncodedKeySpec(bytesOf(pem))) != null,
                    "an RSA private key in PKCS#8");
        }
        if (SEALING.contains(service)) {
            require(
                    "ABONE_ENCRYPTION_KEYS",
                    keys -> Arrays.stream(keys.split(","))
                            .allMatch(key -> Base64.getDecoder().decode(key.strip()).length == ENCRYPTION_KEY_BYTES),
                    "keys of " + ENCRYPTION_KEY_BYTES + " bytes in Base64, with commas between");
        }
    }

    /** A key is given in the variable itself, or in the file that its twin names. */
    private void requireKey(String name, Check check, String wanted) {
        String twin = name + "_FILE";
        Optional<String> file = environment.get(twin);
        if (file.isEmpty()) {
            require(name, check, wanted);
        } else if (environment.has(name)) {
            faults.add(name + " and " + twin + " are both set. Set one.");
        } else {
            try {
                check(twin, Files.readString(Path.of(file.get())), check, "a file with " + wanted);
            } catch (IOException e) {
                faults.add(twin + " must be a file that can be read.");
            }
        }
    }

    private void requireUrl(String name) {
        require(name, url -> url.matches("https?://.+") && URI.create(url).getHost() != null, "an http or https URL");
    }

    private void require(String name) {
        if (!environment.has(name)) {
            faults.add(name + " is not set.");
        }
    }

    private void require(String name, Check check, String wanted) {
        require(name);
        allow(name, check, wanted);
    }

    private void allowFile(String name) {
        allow(name, file -> Files.isReadable(Path.of(file)), "a file that can be read");
    }

    private void allow(String name, Check check, String wanted) {
        environment.get(name).ifPresent(value -> check(name, value, check, wanted));
    }

    private void check(String name, String value, Check check, String wanted) {
        if (!passes(check, value)) {
            faults.add(name + " must be " + wanted + ".");
        }
    }

    private static boolean passes(Check check, String value) {
        try {
            return check.passes(value);
        } catch (GeneralSecurityException | IllegalArgumentException | DateTimeParseException e) {
            return false;
        }
    }

    private static byte[] bytesOf(String pem) {
        return Base64.getMimeDecoder().decode(pem.replaceAll("-----[A-Z ]+-----", ""));
    }
}
