package dev.abone.contracts.peer;

import dev.abone.contracts.event.CustomerData;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a bill would come to, under its id. Amounts are without tax, and after discounts.
 *
 * @param tax on the charges, less that on the credits
 * @param lines what each of the bill's lines is worth
 * @param invoice null where there would be none. It leaves out the credits that would be credit notes
 */
public record Forecast(
        UUID id,
        Currency currency,
        Money charge,
        Money discount,
        Money credit,
        Money tax,
        List<Money> lines,
        @Nullable Invoiced invoice)
        implements Identified {

    @Schema(name = "ForecastInvoice")
    public record Invoiced(Money subtotal, Money tax) {}

    /** @param sent what was asked earlier, and may still be on its way */
    @Schema(name = "ForecastRequest")
    public record Request(CustomerData customer, List<BillOrder> sent, List<BillOrder> foreseen) {}
}
