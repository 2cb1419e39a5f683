package dev.abone.payment.adapter;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.abone.common.json.Json;
import java.nio.file.Files;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PayPalTest extends ProviderContract<PayPalStandIn> {
    PayPalTest() {
        super(new PayPalStandIn(), PayPal::new, Map.of("JPY", "1500 JPY", "USD", "149.90 USD"));
    }

    @Test
    void requestsAreJudgedByPayPalsOwnSchemas() {
        assumeTrue(
                Files.exists(PayPalStandIn.SPECS),
                "PayPal's OpenAPI files are not at hand, so no request is checked against them");

        assertThatThrownBy(() ->
                        PayPalStandIn.valid(Json.tree(Map.of("intent", "SALE")), "checkout_orders_v2", "order_request"))
                .hasMessageContaining("purchase_units");
    }
}
