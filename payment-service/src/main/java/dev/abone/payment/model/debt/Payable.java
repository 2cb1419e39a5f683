package dev.abone.payment.model.debt;

import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** What money is paid towards: an invoice, or else the customer's balance. */
public record Payable(UUID customerId, Currency currency, Optional<InvoiceBalance> invoice) {

    /** The amount that a request gives, or else what is owed. */
    public Money amount(@Nullable BigDecimal given, Money owed) {
        if (given != null) {
            return Money.given("amount", given, currency);
        }
        if (invoice.isEmpty()) {
            throw Problem.invalid("amount", "is required without invoice_id");
        }
        if (owed.isZero()) {
            throw Problem.conflict("nothing_owed", "Nothing is owed on this invoice.");
        }
        return owed;
    }
}
