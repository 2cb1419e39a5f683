package dev.abone.invoice.model.ledger;

import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** What some customers have in hand, per currency. A batch keeps it current as it makes ledger entries. */
public final class CreditBalances {
    public record Balance(UUID customerId, Currency currency, Money amount) {}

    private record Key(UUID customerId, Currency currency) {}

    private final Map<Key, Money> amounts = new HashMap<>();

    public CreditBalances(List<Balance> balances) {
        balances.forEach(balance -> add(balance.customerId(), balance.amount()));
    }

    public Money of(UUID customerId, Currency currency) {
        return amounts.getOrDefault(new Key(customerId, currency), Money.zero(currency));
    }

    public void follow(List<LedgerEntry> entries) {
        entries.forEach(entry -> add(
                entry.customerId(), entry.netDebitOf(Account.CUSTOMER_CREDIT).negate()));
    }

    private void add(UUID customerId, Money amount) {
        amounts.merge(new Key(customerId, amount.currency()), amount, Money::plus);
    }
}
