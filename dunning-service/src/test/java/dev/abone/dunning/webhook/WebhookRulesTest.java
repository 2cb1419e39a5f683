package dev.abone.dunning.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WebhookRulesTest {
    @Test
    void signsAsStandardWebhooksDoes() {
        assertThat(Signatures.of(
                        List.of("whsec_AAECAwQFBgcICQoLDA0ODxAREhMUFRYXGBkaGxwdHh8="),
                        "msg_1",
                        1_700_000_000,
                        "{\"type\":\"invoice.paid\"}"))
                .isEqualTo("v1,AOLMytAJEEkboAdCsmEvuqpFWj7XvF5tQ7RhFZUAWms=");
    }

    /** These are parsed, and never called. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "127.0.0.2",
                "0.0.0.0",
                "10.1.2.3",
                "172.31.0.1",
                "192.168.1.1",
                "169.254.1.1",
                "100.64.0.1",
                "224.0.0.1",
                "::1",
                "::",
                "fe80::1",
                "fd00::1",
                "::ffff:10.0.0.1",
                "64:ff9b::a00:1",
                "2002:a00:1::"
            })
    void theseAreNotPublic(String literal) throws UnknownHostException {
        assertThat(Addresses.isPublic(InetAddress.getByName(literal))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"100.128.0.1", "172.32.0.1", "203.0.113.5", "2001:db8::1"})
    void theseAre(String literal) throws UnknownHostException {
        assertThat(Addresses.isPublic(InetAddress.getByName(literal))).isTrue();
    }

    @Test
    void aDeliveryIsTriedTenTimesOverThreeDays() {
        Delivery delivery = DeliveryBuilder.builder()
                .status(Delivery.Status.PENDING)
                .nextAt(Instant.EPOCH)
                .build();
        while (delivery.status() == Delivery.Status.PENDING) {
            delivery = delivery.answered(302, null, delivery.nextAt());
        }

        assertThat(delivery)
                .extracting(Delivery::status, Delivery::attempts, Delivery::lastAttemptAt)
                .containsExactly(Delivery.Status.FAILED, 10, Instant.parse("1970-01-04T03:35:05Z"));
    }
}
