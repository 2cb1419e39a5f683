package dev.abone.testing;

import dev.abone.contracts.event.CustomerData;
import dev.abone.values.entity.Ids;
import java.util.Currency;

/** Records as the services that own them would send them. */
public final class Samples {
    private Samples() {}

    /** A new one, with an address of their own. */
    public static CustomerData customer() {
        return new CustomerData(
                Ids.next(),
                1,
                "Işık Market",
                Ids.next() + "@example.com",
                null,
                "TR",
                null,
                Currency.getInstance("TRY"),
                "tr-TR",
                null,
                null,
                null,
                null,
                null,
                null,
                false,
                false);
    }
}
