package dev.abone.payment.provider;

import static java.util.Objects.requireNonNull;

import dev.abone.common.problem.Problem;
import dev.abone.payment.receipt.Payment;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

@Singleton
public class Providers {
    private final Map<String, CardProvider> enabled = new TreeMap<>();

    Providers(Instance<CardProvider> providers) {
        providers.stream().filter(CardProvider::enabled).forEach(provider -> enabled.put(provider.name(), provider));
    }

    /** The provider that a request names. It need name none while there is only one. */
    public CardProvider given(@Nullable String name) {
        if (name == null && enabled.size() == 1) {
            return enabled.values().iterator().next();
        }
        CardProvider provider = name == null ? null : enabled.get(name);
        if (provider == null) {
            throw Problem.invalid(
                    "provider",
                    enabled.isEmpty()
                            ? "cannot be used, as no card provider is set up"
                            : "must be one of: " + String.join(", ", enabled.keySet()));
        }
        return provider;
    }

    /** A call that fails or takes too long has given no answer. */
    public static <T> Uni<T> answer(CardProvider provider, Supplier<Uni<T>> call, T none) {
        return Uni.createFrom()
                .<T>deferred(call::get)
                .ifNoItem()
                .after(provider.patience().timeout())
                .fail()
                .onFailure()
                .invoke(failure -> Log.warnf("The provider %s gave no answer: %s", provider.name(), failure.toString()))
                .onFailure()
                .recoverWithItem(none);
    }

    public CardProvider of(Payment charge) {
        return given(requireNonNull(charge.provider()));
    }
}
