package dev.abone.payment.features.provider;

import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.stream.Stream;

/** Has a provider asked again about the payment or the checkout that it has mentioned. */
public final class AskProviderAgain {
    private static final List<String> UNDER_WAY = List.of(
            "update payment set check_at = now() where provider = $1 and status in ('processing', 'authorized') and sent_at is not null and (id = $2 or provider_payment_id = $3)",
            "update checkout set check_at = now(), prompted = true where provider = $1 and (status <> 'paid' or awaits_card) and url is not null and (id = $2 or provider_checkout_id = $3)");
    private static final String LATE_SUCCESS = """
            update payment set check_at = now(), unclear_answers = 0, provider_payment_id = coalesce($3, provider_payment_id)
            where provider = $1 and id = $2 and status in ('failed', 'cancelled') and not hold and sent_at is not null""";

    private AskProviderAgain() {}

    public static Uni<Void> askAgain(Tx tx, ProviderName provider, Callback.News news) {
        tx.wake(ProviderWork.class);
        return Unis.inTurn(
                Stream.concat(UNDER_WAY.stream(), Stream.of(LATE_SUCCESS).filter(late -> news.success()))
                        .toList(),
                prompt -> tx.execute(prompt, provider, news.reference(), news.providerId()));
    }
}
