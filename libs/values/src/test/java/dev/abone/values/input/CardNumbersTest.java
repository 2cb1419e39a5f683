package dev.abone.values.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CardNumbersTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "4111111111111111",
                "kart:4111111111111111.",
                "4111 1111 1111 1111 12/29",
                "5555-5555-5555-4444",
                "no 2027 5528 7900 0000 0008",
                "3782 822463 10005",
                "9792020000000001",
                "2223003122003222",
                "tok_4242424242424242",
                "CC4111111111111111"
            })
    void spotsACard(String text) {
        assertThat(CardNumbers.appearIn(text)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "4111111111111112",
                "TR33 0006 1005 1978 6457 8413 26",
                "TR330006100519786457841326",
                "TR45 4111 1011 1111 1112 0000 26",
                "ABC2026000000001",
                "2027020500000009",
                "+90 532 000 00 00",
                "10000000146",
                "0190a000-4111-1111-1111-111100000000",
                "999999999999999.99"
            })
    void sparesOtherNumbers(String text) {
        assertThat(CardNumbers.appearIn(text)).isFalse();
    }
}
