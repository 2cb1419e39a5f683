package dev.abone.subscription.model.subscription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubscriptionStatusTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            INCOMPLETE | active past_due cancelled expired
            TRIALING   | active past_due cancelled expired
            ACTIVE     | past_due suspended paused cancelled expired
            PAST_DUE   | active suspended paused cancelled expired
            SUSPENDED  | active past_due cancelled expired
            PAUSED     | active past_due cancelled expired
            EXPIRED    | cancelled
            CANCELLED  | ''
            """)
    void movesOnlyTo(SubscriptionStatus status, String allowed) {
        assertThat(String.join(
                        " ",
                        Arrays.stream(SubscriptionStatus.values())
                                .filter(status::mayBecome)
                                .map(SubscriptionStatus::code)
                                .toList()))
                .isEqualTo(allowed);
    }

    @Test
    void aCancelledSubscriptionStaysSo() {
        SubscriptionStatus.CANCELLED.requireMoveTo(SubscriptionStatus.CANCELLED);
        assertThatIllegalStateException()
                .isThrownBy(() -> SubscriptionStatus.CANCELLED.requireMoveTo(SubscriptionStatus.ACTIVE));
    }
}
