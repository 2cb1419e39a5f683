package dev.abone.payment.provider;

import dev.abone.common.money.Money;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Someone who can charge a saved card. A {@code @Singleton} bean that implements this is offered by its name. */
public interface CardProvider {
    String name();

    boolean enabled();

    Patience patience();

    /** Refuses a token that this provider cannot have given out. */
    void checkToken(String token);

    /** The outcomes by reference. A charge that is left out, or a call that fails, counts as unknown. */
    Uni<Map<UUID, Outcome>> charge(List<ChargeOrder> orders);

    /** What became of earlier charges, by reference. */
    Uni<Map<UUID, Outcome>> lookUp(List<UUID> references);

    /** {@code Taken} means that the money has gone back. */
    Uni<Outcome> refund(RefundCall call);

    Uni<Outcome> lookUpRefund(RefundCall call);

    /** The references are the ids of the refund and of its payment. */
    record RefundCall(
            UUID reference, UUID chargeReference, @Nullable String providerPaymentId, Money amount) {}
}
