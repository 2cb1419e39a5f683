package dev.abone.contracts.event;

import dev.abone.values.code.Coded;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;

/** All that a payout, or one of a card provider's own transactions, has taken out of its clearing account. It replaces earlier versions. */
public record ClearingData(UUID id, long version, LocalDate date, List<Outflow> outflows)
        implements EventData, Identified {
    public static final EventType<ClearingData> CHANGED =
            new EventType<>(Topic.TO_INVOICE, "clearing.changed", ClearingData.class);

    public enum Destination implements Coded {
        BANK,
        PROVIDER_FEES,
        OTHER_FUNDS
    }

    /** @param amount negative for money that came in */
    public record Outflow(Destination to, Currency currency, Money amount) {
        public static Outflow of(Destination to, Money amount) {
            return new Outflow(to, amount.currency(), amount);
        }
    }

    @Override
    public String subject() {
        return id.toString();
    }

    @Override
    public String key() {
        return subject();
    }
}
