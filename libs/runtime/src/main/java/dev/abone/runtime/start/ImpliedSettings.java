package dev.abone.runtime.start;

import java.util.HashMap;
import java.util.Map;

/** Quarkus's settings that follow from one variable, where an expression in a properties file cannot say how. */
final class ImpliedSettings {
    static final String SSL_MODE = "ABONE_DB_SSL_MODE";
    static final String CA_FILE = "ABONE_DB_CA_FILE";

    private static final String REACTIVE = "quarkus.datasource.reactive.";
    private static final String JDBC = "quarkus.datasource.jdbc.additional-jdbc-properties.";

    /** Each key has two variables, of which one is blank. An expression would pass that on as a value. */
    private static final Map<String, String> KEYS = Map.of(
            "ABONE_JWT_PUBLIC_KEY", "mp.jwt.verify.publickey",
            "ABONE_JWT_PUBLIC_KEY_FILE", "mp.jwt.verify.publickey.location",
            "ABONE_JWT_PRIVATE_KEY", "smallrye.jwt.sign.key",
            "ABONE_JWT_PRIVATE_KEY_FILE", "smallrye.jwt.sign.key.location");

    private ImpliedSettings() {}

    static Map<String, String> of(Environment environment) {
        Map<String, String> settings = new HashMap<>();
        KEYS.forEach((variable, property) -> environment.get(variable).ifPresent(key -> settings.put(property, key)));
        if (environment.has("QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT") && !environment.has("QUARKUS_OTEL_SDK_DISABLED")) {
            settings.put("quarkus.otel.sdk.disabled", "false");
        }
        String mode = environment.get(SSL_MODE).orElse("disable");
        if (mode.equals("require")) {
            settings.put(REACTIVE + "trust-all", "true");
        } else if (mode.startsWith("verify")) {
            settings.put(REACTIVE + "hostname-verification-algorithm", mode.equals("verify-full") ? "HTTPS" : "NONE");
            settings.putAll(environment
                    .get(CA_FILE)
                    .map(ImpliedSettings::trusting)
                    .orElse(Map.of(JDBC + "sslfactory", "org.postgresql.ssl.DefaultJavaSSLFactory")));
        }
        return settings;
    }

    private static Map<String, String> trusting(String file) {
        return Map.of(
                REACTIVE + "trust-certificate-pem", "true",
                REACTIVE + "trust-certificate-pem.certs", file,
                JDBC + "sslrootcert", file);
    }
}
