package dev.abone.payment.features.charge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuyerAddressesTest {
    @ParameterizedTest
    @CsvSource({
        "203.0.113.7, true",
        "2001:db8::1, true",
        "127.0.0.1, false",
        "10.1.2.3, false",
        "192.168.1.5, false",
        "::1, false",
        "fd12::1, false",
        "example.com, false",
        "'', false"
    })
    void onlyAPublicAddressIsKept(String address, boolean kept) {
        assertThat(BuyerAddresses.isPublic(address)).isEqualTo(kept);
    }
}
