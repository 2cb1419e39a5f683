package dev.abone.subscription.features.subscription;

import dev.abone.values.code.CollectionMethod;
import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.math.BigDecimal;

/** The VAT rate of a subscription that has a type and names no rate, by how it is collected. */
@ConfigMapping(prefix = "abone.vat")
public interface VatDefaults {
    @WithDefault("20")
    BigDecimal card();

    @WithDefault("0")
    BigDecimal cash();

    @WithDefault("0")
    BigDecimal bankTransfer();

    default BigDecimal rateFor(CollectionMethod collection) {
        return switch (collection) {
            case CARD -> card();
            case CASH -> cash();
            case BANK_TRANSFER, CRYPTO, OTHER -> bankTransfer();
        };
    }
}
