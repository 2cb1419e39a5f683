package dev.abone.payment.model.provider;

import dev.abone.values.code.Coded;
import dev.abone.values.problem.Problem;
import java.util.Currency;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** @param currencies empty for all */
public record Capabilities(Set<Feature> features, Set<String> currencies, ProviderTimeouts timeouts) {

    @Schema(name = "ProviderFeature")
    public enum Feature implements Coded {
        CHECKOUT,
        /** At a checkout. A token that was got elsewhere can be charged anyway. */
        SAVE_CARD,
        /** A page that saves a card and takes no money. */
        CARD_SETUP,
        CHARGE,
        HOLD,
        REFUND,
        DISPUTE_CALLBACKS,
        /** At a checkout. */
        INSTALMENTS
    }

    public boolean takes(Currency currency) {
        return currencies.isEmpty() || currencies.contains(currency.getCurrencyCode());
    }

    public void require(ProviderName provider, Feature feature, Currency currency) {
        if (!features.contains(feature)) {
            throw Problem.invalid("provider", provider.code() + " does not support " + feature.code())
                    .coded("not_supported");
        }
        if (!takes(currency)) {
            throw Problem.invalid(
                            "provider",
                            provider.code() + " does not take " + currency + ", only "
                                    + String.join(", ", new TreeSet<>(currencies)))
                    .coded("not_supported");
        }
    }
}
