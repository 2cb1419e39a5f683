package dev.abone.invoice.features.parasut;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;

@ConfigMapping(prefix = "abone.parasut")
public interface ParasutSettings {
    @WithDefault("https://api.parasut.com")
    String url();

    /** Paraşüt allows 10 requests in 10 seconds. The margin is for requests that reach it late. */
    @WithDefault("PT1.2S")
    Duration requestGap();

    @WithDefault("PT25S")
    Duration timeout();

    /** How long what got no answer is looked for before it is sent again. A job at Paraşüt lives for 15 minutes. */
    @WithDefault("PT20M")
    Duration patience();
}
