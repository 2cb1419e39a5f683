package dev.abone.subscription.model.history;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.subscription.Rehearsal;
import dev.abone.subscription.model.subscription.Cancellation;
import dev.abone.subscription.rules.lifecycle.CancellationRules;
import dev.abone.subscription.rules.lifecycle.PauseRules;
import dev.abone.subscription.rules.timeline.Change;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MrrChangeTest {
    private static final Cancellation NOW = new Cancellation(null, false, false, false);

    private final Rehearsal shop = Rehearsal.of("2027-04-01", "'cycle': 'monthly'");

    private List<String> movement() {
        return shop.timeline().changes().stream()
                .flatMap(change -> change instanceof Change.OfSubscription of
                        ? MrrChange.between(
                                of.before(), of.after(), shop.timeline().today())
                                .stream()
                        : Stream.empty())
                .map(change -> change.kind().code() + " "
                        + RecurringRevenue.monthly(change.amount()).amount())
                .toList();
    }

    @Test
    void aSuspensionThatIsPaidOffIsNoChurn() {
        shop.suspend().payAll();
        assertThat(movement()).containsExactly("new 1000.00", "contraction -1000.00", "expansion 1000.00");
    }

    @Test
    void oneThatEndsWhilePausedChurnsItsWorth() {
        shop.then(timeline -> PauseRules.pause(timeline, "Tatil", null))
                .then(timeline -> CancellationRules.cancel(timeline, NOW));
        assertThat(movement())
                .containsExactly("new 1000.00", "contraction -1000.00", "expansion 1000.00", "churn -1000.00");
    }
}
