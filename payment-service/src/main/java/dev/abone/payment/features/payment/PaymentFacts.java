package dev.abone.payment.features.payment;

import dev.abone.runtime.reconcile.Facts;
import jakarta.inject.Singleton;
import java.util.Map;

@Singleton
class PaymentFacts implements Facts {
    @Override
    public Map<String, String> queries() {
        return Map.of(
                "payments",
                "select id, concat_ws(' ', amount, currency) as fact from payment where status in ('succeeded', 'refunded', 'reversed')",
                "refunds",
                "select id, concat_ws(' ', status, amount, currency) as fact from refund",
                "payouts",
                "select id, concat_ws(' ', amount, currency) as fact from payout where status = 'received'",
                "take_backs",
                """
                        select id, concat_ws(' ', coalesce(amount_lost, amount), currency) as fact from dispute where status = 'lost'
                        union all select id, concat_ws(' ', amount, currency) from payment where status = 'reversed'""");
    }
}
