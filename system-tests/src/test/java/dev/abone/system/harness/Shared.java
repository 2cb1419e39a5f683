package dev.abone.system.harness;

import static java.util.Objects.requireNonNull;

import dev.abone.invoice.standin.ParasutStandIn;
import dev.abone.payment.standin.IyzicoStandIn;
import dev.abone.payment.standin.PayPalStandIn;
import dev.abone.payment.standin.PayTrStandIn;
import dev.abone.payment.standin.StripeStandIn;
import java.net.URI;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;

/** The sandbox that the system tests share. It starts with the first test that needs it, and ends with the JVM. */
public final class Shared {
    public static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 1);

    /** No constant, or the compiler would hide its uses from {@link GatewayOnly}. */
    public static final String CONSOLE_ORIGIN =
            URI.create("https://panel.example.com").toString();

    public static final StandInSite OUTSIDE = new StandInSite();
    public static final IyzicoStandIn IYZICO = new IyzicoStandIn();
    public static final StripeStandIn STRIPE = new StripeStandIn();
    public static final PayPalStandIn PAYPAL = new PayPalStandIn();
    public static final PayTrStandIn PAYTR = new PayTrStandIn();
    public static final ParasutStandIn PARASUT = new ParasutStandIn();
    public static final Mailbox MAIL = new Mailbox();
    public static final Collector TRACES = new Collector();
    public static final OutsideIssuer ISSUER = new OutsideIssuer();

    /** With {@code -Dgateway=URL} the tests use a sandbox that is running already. */
    static final String GATEWAY_PROPERTY = "gateway";

    private static final Installation ABONE = System.getProperty(GATEWAY_PROPERTY) == null
            ? start("shared")
            : Installation.elsewhere(
                    System.getProperty(GATEWAY_PROPERTY),
                    requireNonNull(
                            System.getenv("ABONE_JWT_PRIVATE_KEY"),
                            "-Dgateway needs its key in ABONE_JWT_PRIVATE_KEY"));

    private static boolean used;
    private static Installation ofTheStories;

    private Shared() {}

    static synchronized Installation abone() {
        used = true;
        return ABONE;
    }

    /** A sandbox on its first day, in which nothing else has happened: the shared one, or a second one if a test has used that. */
    public static synchronized Installation ofTheStories() {
        if (ofTheStories == null) {
            ofTheStories = used ? start("stories") : abone();
        }
        return ofTheStories;
    }

    /** Stops the second sandbox, if the stories needed one. */
    public static synchronized void endTheStories() {
        if (ofTheStories != null && !ofTheStories.equals(ABONE)) {
            ofTheStories.stop();
        }
    }

    private static Installation start(String folder) {
        return Installation.start(
                Installation.newFolder(folder), settings(), "--sandbox", "--date", FIRST_DAY.toString());
    }

    private static Map<String, String> settings() {
        Map<String, String> settings = new HashMap<>();
        settings.put("ABONE_RATES_TCMB_URL", OUTSIDE.url("/kurlar"));
        settings.put("ABONE_RATES_ECB_URL", OUTSIDE.url("/ecb.xml"));
        settings.put("ABONE_GATEWAY_ANONYMOUS_REQUESTS_PER_SECOND", "5000");
        settings.put("ABONE_PROVIDER_URLS_IYZICO", IYZICO.url());
        settings.put("ABONE_PROVIDER_URLS_STRIPE", STRIPE.url());
        settings.put("ABONE_PROVIDER_URLS_PAYPAL", PAYPAL.url());
        settings.put("ABONE_PROVIDER_URLS_PAYTR", PAYTR.url());
        settings.put("ABONE_CHECKOUT_RETURN_URLS", CONSOLE_ORIGIN + "/odeme");
        settings.put("ABONE_CHECKOUT_SERVER_ADDRESS", "203.0.113.5");
        settings.putAll(MAIL.settings());
        settings.put("ABONE_PARASUT_URL", PARASUT.url());
        settings.put("ABONE_PARASUT_REQUEST_GAP", ParasutStandIn.REQUEST_GAP.toString());
        settings.put("ABONE_WEBHOOKS_ALLOWED_HOSTS", "127.0.0.1");
        settings.putAll(TRACES.settings());
        settings.putAll(ISSUER.settings());
        settings.put("QUARKUS_LOG_CONSOLE_JSON_ENABLED", "true");
        settings.put("ABONE_LOG_REQUESTS", "true");
        return settings;
    }
}
