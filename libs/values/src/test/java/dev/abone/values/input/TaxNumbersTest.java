package dev.abone.values.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TaxNumbersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1234567890",
                "0000000019",
                "9876543217",
                "1111111114",
                "12345678950",
                "10000000146",
                "19090909018",
                "11111111111",
                "2222222222"
            })
    void takesRightNumbersAndThePlaceholders(String number) {
        assertThat(TaxNumbers.given("tax_number", "TR", number)).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource({
        "1234567891, no VKN",
        "1288331521, no VKN",
        "12345678901, no TCKN",
        "00000000000, no TCKN",
        "19, leading zeros",
        "١٢٣٤٥٦٧٨٩٠, 10 digits"
    })
    void refusesTheRest(String number, String cause) {
        assertThatThrownBy(() -> TaxNumbers.given("tax_number", "TR", number)).hasMessageContaining(cause);
    }

    @Test
    void dropsSpacesAndLeavesForeignNumbersAlone() {
        assertThat(TaxNumbers.given("tax_number", "TR", " 123 456\u00a07890")).isEqualTo("1234567890");
        assertThat(TaxNumbers.given("tax_number", "TR", " ")).isNull();
        assertThat(TaxNumbers.given("tax_number", "DE", "DE 123")).isEqualTo("DE 123");
    }
}
