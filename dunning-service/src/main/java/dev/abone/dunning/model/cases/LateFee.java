package dev.abone.dunning.model.cases;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BillDataBuilder;
import dev.abone.dunning.model.policy.LateFeeRule;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;

/** A fee that was levied. Its invoice's id is fixed here, in the transaction that notes it on the case. */
public record LateFee(
        UUID invoiceId,
        String rule,
        String description,
        LocalDate date,
        Currency currency,
        Money amount,
        boolean waived) {
    public static final String KIND = "late_fee";

    public static LateFee of(DunningCase late, LateFeeRule rule, LocalDate today) {
        return new LateFee(
                Ids.next(), rule.code(), rule.description(), today, late.currency(), rule.feeOn(late.finable()), false);
    }

    public LateFee asWaived() {
        return new LateFee(invoiceId, rule, description, date, currency, amount, true);
    }

    public BillData billFor(DunningCase late) {
        return BillDataBuilder.builder()
                .invoiceId(invoiceId)
                .customerId(late.customerId())
                .version(1)
                .kind(KIND)
                .lateInvoiceId(late.id())
                .dueDate(date)
                .currency(currency)
                .lines(List.of(new BillData.Line(
                                description + " (" + late.invoiceNumber() + ")", BigDecimal.ONE, amount, amount, null)
                        .in(KIND)))
                .vatRate(BigDecimal.ZERO)
                .collection(late.collection())
                .paymentMethodId(late.paymentMethodId())
                .dunningPolicy(late.policy())
                .build();
    }
}
