package dev.abone.payment.model.provider;

import dev.abone.values.code.Coded;
import java.util.List;

public enum ProviderName implements Coded {
    IYZICO(50, "api_key", "secret_key"),
    STRIPE(1_200, "secret_key", "webhook_secret"),
    PAYTR(60, "merchant_id", "merchant_key", "merchant_salt"),
    PAYPAL(300, "client_id", "client_secret", "webhook_id"),
    SANDBOX(0);

    private final int usualPace;
    private final List<String> credentials;

    ProviderName(int usualPace, String... credentials) {
        this.usualPace = usualPace;
        this.credentials = List.of(credentials);
    }

    /** Requests a minute. iyzico and Stripe publish limits; the others' are a cautious guess. 0 is no limit. */
    public int usualPace() {
        return usualPace;
    }

    public List<String> credentials() {
        return credentials;
    }
}
