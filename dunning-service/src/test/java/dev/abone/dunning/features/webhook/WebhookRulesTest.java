package dev.abone.dunning.features.webhook;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.dunning.rules.webhook.PublicAddresses;
import dev.abone.dunning.rules.webhook.Signatures;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
        assertThat(PublicAddresses.isPublic(InetAddress.getByName(literal))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"100.128.0.1", "172.32.0.1", "203.0.113.5", "2001:db8::1"})
    void theseAre(String literal) throws UnknownHostException {
        assertThat(PublicAddresses.isPublic(InetAddress.getByName(literal))).isTrue();
    }

    /** The three dates are the forms that RFC 9110 has a recipient accept. Our own pauses are 5 seconds, then 5 minutes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 120                            | PT2M
            1 | 120                            | PT5M
            0 | 0                              | PT5S
            0 | Sun, 06 Nov 1994 08:49:37 GMT  | PT49M37S
            0 | Sunday, 06-Nov-94 08:49:37 GMT | PT49M37S
            0 | Sun Nov  6 08:49:37 1994       | PT49M37S
            0 | Sat, 05 Nov 1994 08:49:37 GMT  | PT5S
            0 | 86401                          | P1D
            0 | 99999999999999999999999999     | P1D
            0 | Fri, 31 Dec 1999 23:59:59 GMT  | P1D
            0 | -120                           | PT5S
            0 | soon                           | PT5S
            0 | ''                             | PT5S
            0 |                                | PT5S
            """)
    void retryAfterPutsTheNextAttemptOffByADayAtMost(int attemptsBefore, @Nullable String header, Duration pause) {
        Instant now = Instant.parse("1994-11-06T08:00:00Z");
        Delivery delivery = DeliveryBuilder.builder()
                .status(Delivery.Status.PENDING)
                .attempts(attemptsBefore)
                .build();

        assertThat(delivery.answered(429, header, now).nextAt()).isEqualTo(now.plus(pause));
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
