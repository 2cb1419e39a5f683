package dev.abone.runtime.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewTopicsTest {
    @ParameterizedTest
    @CsvSource({"1, 1, false", "2, 1, false", "3, 1, true", "5, 1, true", "3, 2, false", "5, 3, false"})
    void twoCopiesMustBeInSyncOfThreeOrMoreAndAStricterBrokerIsLeftAlone(int replicas, int inSync, boolean raised) {
        assertThat(new NewTopics.Copies(replicas, inSync).areTooFewInSync()).isEqualTo(raised);
    }
}
