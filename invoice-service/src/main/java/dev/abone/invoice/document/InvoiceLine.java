package dev.abone.invoice.document;

import dev.abone.common.money.Money;
import dev.abone.common.time.Period;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** {@code amount} is before tax. {@code tax} is the line's share of the tax at its rate. */
public record InvoiceLine(
        String description,
        BigDecimal quantity,
        Money unitPrice,
        Money amount,
        BigDecimal taxRate,
        Money tax,
        @Nullable Period period) {}
