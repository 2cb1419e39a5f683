package dev.abone.invoice.features.ledger;

import dev.abone.invoice.model.ledger.Account;
import dev.abone.values.money.Money;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;

/** Each account's debits and credits so far. Its {@code balance} is the one less the other. */
public record TrialBalance(Currency currency, List<AccountTotal> accounts, Money totalDebit, Money totalCredit) {
    public record AccountTotal(Account code, String name, Money debit, Money credit, Money balance) {}

    /** All that has moved from one account to another. */
    record Flow(Account debit, Account credit, Currency currency, Money amount) {}

    static TrialBalance of(Currency currency, List<Flow> flows) {
        List<AccountTotal> accounts = new ArrayList<>();
        for (Account account : Account.values()) {
            Money debit = Money.sum(
                    currency,
                    flows.stream().filter(flow -> flow.debit() == account).toList(),
                    Flow::amount);
            Money credit = Money.sum(
                    currency,
                    flows.stream().filter(flow -> flow.credit() == account).toList(),
                    Flow::amount);
            accounts.add(new AccountTotal(account, account.title(), debit, credit, debit.minus(credit)));
        }
        return new TrialBalance(
                currency,
                accounts,
                Money.sum(currency, accounts, AccountTotal::debit),
                Money.sum(currency, accounts, AccountTotal::credit));
    }
}
