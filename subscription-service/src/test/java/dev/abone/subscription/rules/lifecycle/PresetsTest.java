package dev.abone.subscription.rules.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.subscription.Rehearsal;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.values.money.Money;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresetsTest {
    private static final String E1 =
            "'vat_rate': 20, 'cost': 100, 'items': [{'description': 'Base', 'unit_price': 3300},"
                    + " {'description': 'SMS', 'unit_price': 50}, {'description': 'Line', 'unit_price': 100}]";

    @Test
    void e1TotalsProfitAndMargin() {
        Subscription s = Rehearsal.subscription("2027-01-01", E1);
        assertThat(Stream.of(s.subtotal(), s.tax(), s.total(), s.profit(), s.margin())
                        .map(Money::toString))
                .containsExactly("3450.00 TRY", "690.00 TRY", "4140.00 TRY", "4040.00 TRY", "3350.00 TRY");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'type': 'recurring_card', 'payment_method_id': '0190a000-0000-7000-8000-000000000001' | card monthly calendar 20
            'type': 'manual_cash'                                   | cash monthly calendar 0
            'type': 'manual_bank', 'vat_rate': 10                   | bank_transfer monthly calendar 10
            'type': 'annual', 'collection': 'card'                  | card annual calendar 20
            'type': 'internet_only', 'collection': 'cash'           | cash monthly calendar 0
            'type': 'annual', 'alignment': 'anniversary'            | bank_transfer annual anniversary 0
            'cycle': '30_days'                                      | bank_transfer 30_days anniversary null
            'billing_day': 5                                        | bank_transfer monthly calendar null
            """)
    void aTypePresetsWhatIsLeftOut(String fields, String expected) {
        Subscription s = Rehearsal.subscription("2027-01-01", fields);
        assertThat(String.join(
                        " ",
                        s.collection().code(),
                        s.cycle().code(),
                        s.alignment().code(),
                        String.valueOf(s.vatRate())))
                .isEqualTo(expected);
    }

    @Test
    void twelvePeriodsMayBeBilledAtOnceButNotThirteen() {
        assertThat(Rehearsal.of("2027-01-14", "'start_date': '2026-01-15'").bills())
                .hasSize(12);
        assertThatThrownBy(() -> Rehearsal.of("2027-01-15", "'start_date': '2026-01-15'"))
                .hasMessageContaining("bill_from is required");
    }
}
