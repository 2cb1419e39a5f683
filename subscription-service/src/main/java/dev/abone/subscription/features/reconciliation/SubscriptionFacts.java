package dev.abone.subscription.features.reconciliation;

import dev.abone.runtime.reconcile.Facts;
import dev.abone.subscription.storage.Timelines;
import jakarta.inject.Singleton;
import java.util.Map;

@Singleton
class SubscriptionFacts implements Facts {
    /** A period that a restart began has the invoice of an offer, which names no period. */
    @Override
    public Map<String, String> queries() {
        return Map.of(
                "bills",
                """
                        select id, case when status = 'cancelled' then status
                            else concat_ws(' ', case when status in ('pending', 'failed') then 'open' else status end, total, currency) end as fact from bill
                        where closed_on is null or withdrawn_for is not null""",
                "coupons",
                "select id, coupon_code as fact from subscription where coupon_code is not null and " + Timelines.LIVE,
                "periods",
                """
                        select p.id, p.invoice_id::text as fact from period p left join bill b on b.id = p.invoice_id
                        where p.state in ('billed', 'replaced') and p.invoice_id is not null
                            and (b.id is null or (b.status <> 'cancelled' and b.period_id is not null))""");
    }
}
