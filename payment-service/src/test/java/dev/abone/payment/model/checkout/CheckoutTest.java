package dev.abone.payment.model.checkout;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.provider.Outcome;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class CheckoutTest {
    private static final Instant OPENED = Instant.parse("2027-01-05T10:00:00Z");
    private static final Outcome.Taken PAID = new Outcome.Taken("C1");

    private final Checkout waiting = CheckoutBuilder.builder()
            .status(Checkout.Status.OPEN)
            .saveCard(true)
            .createdAt(OPENED)
            .expiresAt(OPENED.plus(Duration.ofHours(3)))
            .build()
            .answered(PAID.savingLate(null), OPENED);

    @Test
    void aPaidOneIsLookedAtUntilItsCardComes() {
        Checkout afterSilence = waiting.answered(Outcome.UNKNOWN, OPENED.plusSeconds(60));
        Checkout done = afterSilence.answered(
                PAID.savingLate(new Outcome.SavedCard("t", null, null, null, null)), OPENED.plusSeconds(120));

        assertThat(List.of(waiting, afterSilence))
                .allMatch(one -> one.status() == Checkout.Status.PAID && one.awaitsCard() && one.checkAt() != null);
        assertThat(done).extracting("awaitsCard", "checkAt").containsExactly(false, null);
    }

    @Test
    void aCardThatNeverComesIsGivenUp() {
        assertThat(waiting.answered(PAID.savingLate(null), OPENED.plus(Duration.ofDays(4)))
                        .checkAt())
                .isNull();
    }
}
