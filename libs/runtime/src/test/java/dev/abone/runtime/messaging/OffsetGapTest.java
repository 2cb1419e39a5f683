package dev.abone.runtime.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OffsetGapTest {
    @Test
    void aNewGroupOnAWholeTopicHasMissedNothing() {
        assertThat(OffsetGap.between("abone.invoice", 1, null, 0)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "40, 100, deleted 60 records of partition 1 of abone.invoice before",
        ", 100, does not know how far this service had read",
        "40, 0, cut back or replaced partition 1 of abone.invoice"
    })
    void anyOtherJumpIsTold(@Nullable Long expected, long earliest, String words) {
        assertThat(OffsetGap.between("abone.invoice", 1, expected, earliest)
                        .orElseThrow()
                        .inWords())
                .contains(words);
    }
}
