package dev.abone.payment.model.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.entity.Ids;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class CardSetupTest {
    private static final Instant OPENED = Instant.parse("2027-01-01T09:00:00Z");
    private static final CardSetup OPEN = new CardSetup(
            Ids.next(),
            1,
            Ids.next(),
            ProviderName.STRIPE,
            CardSetup.Status.OPEN,
            null,
            "https://example.com",
            "cs_1",
            after(30),
            OPENED,
            OPENED);

    @Test
    void isAskedAboutUntilAWhileAfterItsPageHasExpired() {
        assertThat(OPEN.answered(false, after(36))).isEqualTo(OPEN.withCheckAt(after(45)));
        assertThat(OPEN.answered(false, after(45))).isEqualTo(ended(CardSetup.Status.EXPIRED));
    }

    @Test
    void aCardCountsAlsoAtTheLastLookAndOnlyOnce() {
        CardSetup saved = OPEN.answered(true, after(45));
        assertThat(saved).isEqualTo(ended(CardSetup.Status.SAVED));
        assertThat(saved.answered(false, after(90))).isEqualTo(saved);
    }

    private static CardSetup ended(CardSetup.Status status) {
        return OPEN.withStatus(status).withCheckAt(null);
    }

    private static Instant after(int minutes) {
        return OPENED.plus(Duration.ofMinutes(minutes));
    }
}
