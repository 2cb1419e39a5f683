package dev.abone.invoice.rules.fiscal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.invoice.model.pricing.Charge;
import dev.abone.invoice.model.tax.TaxPolicy;
import dev.abone.invoice.rules.pricing.TotalsCalculator;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FiscalLineTest {
    private static List<FiscalLine> of(String... amounts) {
        List<Charge> charges = Arrays.stream(amounts)
                .map(amount -> Money.of(amount, "TRY"))
                .map(amount -> new Charge(
                        "Satır",
                        BigDecimal.ONE,
                        amount,
                        amount,
                        Money.of("0", "TRY"),
                        true,
                        new BigDecimal("20"),
                        null,
                        null))
                .toList();
        return FiscalLine.of(TotalsCalculator.of(
                        Currency.getInstance("TRY"), charges, Optional.empty(), new TaxPolicy(List.of(), null))
                .lines());
    }

    @Test
    void aNegativeLineBecomesADiscountAndTheTotalsStay() {
        assertThat(of("300.00", "100.00", "-33.33"))
                .map(line -> line.amount() + " " + line.discount() + " " + line.tax())
                .containsExactly("300.00 TRY 25.00 TRY 55.00 TRY", "100.00 TRY 8.33 TRY 18.33 TRY");
    }

    @Test
    void aRateThatComesToLessThanNothingIsRefused() {
        assertThatThrownBy(() -> of("10.00", "-20.00")).hasMessageContaining("less than nothing");
    }
}
