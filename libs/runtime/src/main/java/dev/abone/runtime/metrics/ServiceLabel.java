package dev.abone.runtime.metrics;

import io.micrometer.core.instrument.Tags;
import io.micrometer.core.instrument.config.MeterFilter;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Every metric names its service, so that the alert rules need no particular scrape configuration. */
class ServiceLabel {
    @Produces
    @Singleton
    MeterFilter label(@ConfigProperty(name = "abone.service") String service) {
        return MeterFilter.commonTags(Tags.of("abone_service", service));
    }
}
