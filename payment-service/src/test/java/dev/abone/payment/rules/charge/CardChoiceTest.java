package dev.abone.payment.rules.charge;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.model.method.PaymentMethodBuilder;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Ids;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class CardChoiceTest {
    private static PaymentMethod card(int addedOnDay) {
        return PaymentMethodBuilder.builder()
                .id(Ids.next())
                .type(CollectionMethod.CARD)
                .provider(ProviderName.SANDBOX)
                .sealedToken("x")
                .createdAt(Instant.EPOCH.plus(Duration.ofDays(addedOnDay)))
                .build();
    }

    private final PaymentMethod older = card(1);
    private final PaymentMethod named = card(2);
    private final PaymentMethod newer = card(3);

    @Test
    void theNamedCardComesBeforeTheDefault() {
        assertThat(CardChoice.among(List.of(older.withIsDefault(true), named), named.id()))
                .contains(named);
    }

    @Test
    void aBlockedCardGivesWayToANewerOneButNotToAnOlderOne() {
        PaymentMethod blocked = named.withBlockedReason("stolen_card");
        assertThat(CardChoice.among(List.of(older, blocked, newer), named.id())).contains(newer);
        assertThat(CardChoice.among(List.of(older, blocked), named.id())).isEmpty();
    }
}
