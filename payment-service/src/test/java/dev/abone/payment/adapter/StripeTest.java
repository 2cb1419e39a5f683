package dev.abone.payment.adapter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.common.money.Money;
import dev.abone.payment.dispute.Dispute;
import dev.abone.payment.provider.Callback;
import dev.abone.payment.standin.StandIn;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;

class StripeTest extends ProviderContract<StripeStandIn> {
    StripeTest() {
        super(new StripeStandIn(), Stripe::new, Map.of("TRY", "14990 try", "JPY", "1500 jpy", "USD", "14990 usd"));
    }

    @Test
    void anOlderEventTellsOfTheDisputeAsItIsNow() {
        StandIn.Message opened = provider.dispute("pi_9", "needs_response", Instant.now());
        provider.dispute("pi_9", "lost", Instant.now());

        assertThat(verify(opened).dispute())
                .isEqualTo(new Callback.DisputeNews(
                        "dp_1",
                        "pi_9",
                        Money.of("149.90", "TRY"),
                        "fraudulent",
                        LocalDate.of(2027, 1, 15),
                        Dispute.Status.LOST));
    }

    @Test
    void aCallbackThatIsReplayedLateIsRefused() {
        StandIn.Message old = provider.dispute("pi_9", "won", Instant.now().minus(Duration.ofMinutes(6)));

        assertThatThrownBy(() -> verify(old)).hasMessageContaining("not signed");
    }
}
