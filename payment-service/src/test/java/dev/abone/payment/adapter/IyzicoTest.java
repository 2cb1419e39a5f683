package dev.abone.payment.adapter;

import dev.abone.payment.standin.IyzicoStandIn;
import java.util.Map;

class IyzicoTest extends ProviderContract<IyzicoStandIn> {
    IyzicoTest() {
        super(new IyzicoStandIn(), Iyzico::new, Map.of("TRY", "149.90 TRY", "USD", "149.90 USD"));
    }
}
