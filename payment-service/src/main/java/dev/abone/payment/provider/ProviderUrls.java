package dev.abone.payment.provider;

import io.smallrye.config.ConfigMapping;
import java.util.Map;

/** In place of a provider's own address, to try an adapter against a stand-in. By the provider's name. */
@ConfigMapping(prefix = "abone.provider")
public interface ProviderUrls {
    Map<String, String> urls();
}
