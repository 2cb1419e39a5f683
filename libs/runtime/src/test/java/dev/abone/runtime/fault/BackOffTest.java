package dev.abone.runtime.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackOffTest {
    @ParameterizedTest
    @CsvSource({"0, 5", "1, 10", "2, 20", "7, 640", "8, 1280", "9, 1280", "2147483647, 1280"})
    void aDoublingPauseStopsGrowing(int earlierFailures, long seconds) {
        assertThat(BackOff.doubling(Duration.ofSeconds(5), 8).pause(earlierFailures))
                .hasSeconds(seconds);
    }

    @ParameterizedTest
    @CsvSource({"0, PT5S, false", "1, PT2H, false", "2, PT2H, true"})
    void listedPausesAreTakenInTurnUntilTheyAreSpent(int earlierFailures, Duration pause, boolean spent) {
        BackOff backOff = BackOff.of("PT5S", "PT2H");

        assertThat(backOff.pause(earlierFailures)).isEqualTo(pause);
        assertThat(backOff.isSpent(earlierFailures)).isEqualTo(spent);
    }

    @ParameterizedTest
    @CsvSource({"PT0S, PT2M", "PT1H, PT17M", "PT95H, PT23H47M", "P4D, P1D", "P400D, P1D"})
    void olderWorkWaitsLonger(Duration age, Duration pause) {
        assertThat(new BackOff.ByAge(Duration.ofMinutes(2), Duration.ofDays(1)).pauseAt(age))
                .isEqualTo(pause);
    }

    @Test
    void itNeedsAPause() {
        assertThatThrownBy(BackOff::of).hasMessage("A back-off needs at least one pause");
    }
}
