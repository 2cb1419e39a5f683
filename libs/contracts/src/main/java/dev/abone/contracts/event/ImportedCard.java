package dev.abone.contracts.event;

import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Asks for a card that is for display only, under this id. */
public record ImportedCard(
        UUID id,
        UUID customerId,
        long version,
        String cardLast4,
        @Nullable String cardHolder) implements EventData.OfCustomer {
    public static final EventType<ImportedCard> FOUND =
            new EventType<>(Topic.TO_PAYMENT, "import.card_found", ImportedCard.class);
}
