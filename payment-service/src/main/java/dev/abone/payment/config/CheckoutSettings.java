package dev.abone.payment.config;

import io.smallrye.config.ConfigMapping;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

@ConfigMapping(prefix = "abone.checkout")
public interface CheckoutSettings {
    /** Where browsers and providers reach the gateway. */
    URI publicUrl();

    /** What a return URL may start with, besides the gateway itself. */
    Optional<List<URI>> returnUrls();

    /** This installation's public IP address, for a provider that wants the buyer's where none is known. */
    Optional<String> serverAddress();

    default String page(String path) {
        return publicUrl().toString().replaceFirst("/$", "") + path;
    }

    default String returnPage(UUID checkoutId) {
        return page("/v1/checkouts/" + checkoutId + "/return");
    }

    default String cardSetupReturnPage(UUID setupId) {
        return page("/v1/card-setups/" + setupId + "/return");
    }
}
