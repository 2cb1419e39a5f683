package dev.abone.payment.config;

import io.smallrye.config.ConfigMapping;
import java.util.Map;
import java.util.Optional;

/** In place of a provider's own address, to try an adapter against a stand-in. By the provider's name. */
@ConfigMapping(prefix = "abone.provider")
public interface ProviderUrls {
    Map<String, String> urls();

    /** iyzico has its pages for saving a card on another host, and documents only the sandbox's. */
    Optional<String> iyzicoCardPagesUrl();
}
