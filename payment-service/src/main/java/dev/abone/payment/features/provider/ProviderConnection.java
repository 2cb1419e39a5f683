package dev.abone.payment.features.provider;

import dev.abone.contracts.auth.Caller;
import dev.abone.payment.adapter.CardProvider;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.values.problem.Problem;
import java.util.Currency;

/** An account, and the adapter that talks to its provider. */
public record ProviderConnection(ProviderAccount account, CardProvider adapter) {
    private static final int LARGEST_BATCH = 500;

    /** A batch is what the pace lets through in this time, so that its last call is far from its timeout. */
    private static final int BATCH_SECONDS = 5;

    public ProviderName name() {
        return account.name();
    }

    /** Who acts when Abone acts on the provider's word. */
    public Caller caller() {
        return Caller.named("provider:" + name().code());
    }

    public ProviderTimeouts timeouts() {
        return adapter.capabilities().timeouts();
    }

    public int batch() {
        return account.pace() == 0
                ? LARGEST_BATCH
                : Math.max(1, Math.min(LARGEST_BATCH, account.pace() * BATCH_SECONDS / 60));
    }

    /** For new business. What is under way is followed up also after a provider has been switched off. */
    public ProviderConnection require(Capabilities.Feature feature, Currency currency) {
        requireActive().adapter.capabilities().require(name(), feature, currency);
        return this;
    }

    public ProviderConnection requireActive() {
        if (!account.active()) {
            throw Problem.invalid("provider", name().code() + " is not active");
        }
        return this;
    }
}
