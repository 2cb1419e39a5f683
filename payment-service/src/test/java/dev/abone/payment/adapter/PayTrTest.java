package dev.abone.payment.adapter;

import dev.abone.payment.provider.Decline;
import java.util.Map;

class PayTrTest extends ProviderContract<PayTrStandIn> {
    PayTrTest() {
        super(new PayTrStandIn(), PayTr::new, Map.of("TRY", "149.90 TL", "USD", "149.90 USD"));
    }

    /** PayTR gives no code that tells it from an empty one. */
    @Override
    protected Decline declineOfAStolenCard() {
        return Decline.SOFT;
    }
}
