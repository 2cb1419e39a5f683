package dev.abone.payment.adapter;

import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.CardSetupCall;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.provider.RefundCall;
import dev.abone.runtime.async.Unis;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A way to take money from cards. A call that fails, or takes too long, counts as {@link Outcome.Unknown}. What a provider
 * does not declare in its capabilities is never called.
 */
public interface CardProvider {
    Capabilities capabilities();

    ProviderReports reports();

    /** Whether what it says that a dispute has cost may be money that it has also told of as a refund. */
    default boolean lossesMayIncludeRefunds() {
        return false;
    }

    /** Refuses a token that this provider cannot have given out. */
    void checkToken(String token);

    Uni<KeyTrial> tryKeys();

    /** {@code Released} once the provider no longer has the card, whoever deleted it. */
    Uni<Outcome> deleteCard(String token);

    Uni<Outcome> charge(ChargeCall call);

    /** What became of an earlier charge or hold. */
    Uni<Outcome> lookUp(ChargeCall call);

    /** Takes the call's amount of a hold, and lets the rest go. */
    Uni<Outcome> capture(ChargeCall call);

    Uni<Outcome> release(ChargeCall call);

    /** {@code Taken} means that the money has gone back. */
    Uni<Outcome> refund(RefundCall call);

    Uni<Outcome> lookUpRefund(RefundCall call);

    /** Fails with a {@code Problem} where the provider refuses. */
    Uni<CheckoutCall.Page> openCheckout(CheckoutCall call);

    /** {@code NotFound} while the customer has not paid. */
    Uni<Outcome> checkoutResult(CheckoutCall call, String providerCheckoutId);

    /** Fails with a {@code Problem} where the provider refuses. */
    default Uni<CheckoutCall.Page> openCardSetup(CardSetupCall call) {
        throw new UnsupportedOperationException("It has no page for saving a card");
    }

    /** Empty while the customer has saved none, and where the provider does not say. */
    default Uni<Optional<Outcome.SavedCard>> cardSetupResult(String providerPageId) {
        throw new UnsupportedOperationException("It has no page for saving a card");
    }

    /** Reads a callback, and fails with a 401 unless the provider really sent it. */
    Uni<Callback.News> verify(Callback callback);

    /** An error does not prove that no money moved, so a refund is looked up before any repeat. */
    default Uni<Outcome> sendRefund(RefundCall call, boolean repeat) {
        return repeat
                ? lookUpRefund(call)
                        .chain(earlier -> earlier instanceof Outcome.NotFound ? refund(call) : Unis.of(earlier))
                : refund(call);
    }

    /** The outcomes by reference. One call that fails leaves the others' answers standing. */
    default Uni<Map<UUID, Outcome>> chargeAll(List<ChargeCall> calls) {
        return each(calls, this::charge);
    }

    default Uni<Map<UUID, Outcome>> lookUpAll(List<ChargeCall> calls) {
        return each(calls, this::lookUp);
    }

    /** Bounds a call by the provider's timeout. Giving up also drops a request that still waits for its turn. */
    default <T> Uni<T> within(Supplier<Uni<T>> call, T noAnswer) {
        return Uni.createFrom()
                .<T>deferred(call::get)
                .ifNoItem()
                .after(capabilities().timeouts().timeout())
                .fail()
                .onFailure()
                .invoke(failure -> Log.warnf("%s gave no answer: %s", getClass().getSimpleName(), failure.toString()))
                .onFailure()
                .recoverWithItem(noAnswer);
    }

    /** Bounds the opening of one of its pages. Silence is a refusal that asks to try again. */
    default Uni<CheckoutCall.Page> opening(ProviderName name, Supplier<Uni<CheckoutCall.Page>> call) {
        return Uni.createFrom()
                .<CheckoutCall.Page>deferred(call::get)
                .ifNoItem()
                .after(capabilities().timeouts().timeout())
                .fail()
                .onFailure(failure -> !(failure instanceof Problem))
                .transform(failure -> Problem.unavailable(name.code() + " is not answering. Try again."));
    }

    default Uni<Outcome> ask(Supplier<Uni<Outcome>> call) {
        return within(call, Outcome.UNKNOWN);
    }

    private Uni<Map<UUID, Outcome>> each(List<ChargeCall> calls, Function<ChargeCall, Uni<Outcome>> send) {
        return Multi.createFrom()
                .iterable(calls)
                .onItem()
                .transformToUni(
                        call -> ask(() -> send.apply(call)).map(outcome -> Map.entry(call.reference(), outcome)))
                .merge(Math.max(1, calls.size()))
                .collect()
                .asMap(Map.Entry::getKey, Map.Entry::getValue);
    }
}
