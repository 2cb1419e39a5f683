package dev.abone.invoice.features.currency;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;

@ConfigMapping(prefix = "abone.rates")
public interface RateFeeds {
    /** Today's bulletin is {@code today.xml} under it, and a past one {@code yyyyMM/ddMMyyyy.xml}. */
    @WithDefault("https://www.tcmb.gov.tr/kurlar")
    String tcmbUrl();

    /** The last 90 days, so that days missed in downtime are filled in. */
    @WithDefault("https://www.ecb.europa.eu/stats/eurofxref/eurofxref-hist-90d.xml")
    String ecbUrl();
}
