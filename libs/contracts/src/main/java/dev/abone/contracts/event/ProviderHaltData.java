package dev.abone.contracts.event;

import java.util.Map;

/**
 * A provider has begun to refuse charges through the business's own fault.
 *
 * @param reason in its own words
 */
public record ProviderHaltData(String provider, String reason) implements EventData {
    public static final EventType<ProviderHaltData> HALTED =
            new EventType<>(Topic.TO_DUNNING, "provider.halted", ProviderHaltData.class);

    @Override
    public String subject() {
        return provider;
    }

    @Override
    public String key() {
        return provider;
    }

    @Override
    public long version() {
        return 1;
    }

    /** All that its mail's template can reach. */
    public Map<String, String> facts() {
        return Map.of("provider", provider, "reason", reason);
    }
}
