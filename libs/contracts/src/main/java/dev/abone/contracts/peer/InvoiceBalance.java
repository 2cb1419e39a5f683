package dev.abone.contracts.peer;

import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * What the invoice service says of an invoice just before money is taken for it.
 *
 * @param paymentIds the payments that the balance already reflects
 */
public record InvoiceBalance(
        UUID id,
        UUID customerId,
        @Nullable String number,
        String status,
        Currency currency,
        Money balance,
        List<UUID> paymentIds)
        implements Identified, CustomerOwned {
    public boolean is(InvoiceStatus asked) {
        return status.equals(asked.code());
    }
}
