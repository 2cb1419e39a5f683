package dev.abone.runtime.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuickDatesTest {
    @Property(seed = "1")
    void whatIsWrittenReadsTheSame(
            @ForAll @LongRange(min = -99_000_000_000_000L, max = 299_000_000_000_000L) long millis) {
        Instant instant = Instant.ofEpochMilli(millis);
        LocalDate date = LocalDate.ofInstant(instant, ZoneOffset.UTC);
        assertThat(Json.read(Json.write(instant), Instant.class)).isEqualTo(instant);
        assertThat(Json.read(Json.write(date), LocalDate.class)).isEqualTo(date);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-01-31T03:00:00.123456+03:00", "2027-01-31T00:00:00Z", "2016-12-31T23:59:60.000Z"})
    void otherInstantsAreReadToo(String text) {
        assertThat(Json.read('"' + text + '"', Instant.class)).isEqualTo(Instant.parse(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-02-29", "2027-13-01", "2027-+1-01", "2027/01/01", "٢٠٢٧-٠١-٠١"})
    void whatIsNoDateIsRefused(String text) {
        assertThatThrownBy(() -> Json.read('"' + text + '"', LocalDate.class))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(text);
    }
}
