package dev.abone.invoice.features.report;

import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** What a customer was charged and has paid. A positive {@code balance} is owed by them, and a negative one is their credit. */
@Schema(name = "CustomerStatement")
public record Statement(
        UUID customerId, Currency currency, Money openingBalance, List<StatementLine> lines, Money closingBalance) {
    static final int MOST_LINES = 10_000;

    /** The net of one cause's entries on the customer's two accounts. */
    record Posting(
            LocalDate date,
            LedgerEntry.Reason reason,
            UUID causeId,
            @Nullable UUID invoiceId,
            @Nullable String number,
            Currency currency,
            Money amount) {}

    /** {@code number} is that of the credit note, or else of the invoice. */
    public record StatementLine(
            LocalDate date,
            LedgerEntry.Reason reason,
            UUID causeId,
            @Nullable UUID invoiceId,
            @Nullable String number,
            Money debit,
            Money credit,
            Money balance) {}

    static Statement of(UUID customerId, Money opening, List<Posting> postings) {
        if (postings.size() > MOST_LINES) {
            throw Problem.invalid("from", "must leave at most " + MOST_LINES + " lines");
        }
        List<StatementLine> lines = new ArrayList<>();
        Money balance = opening;
        for (Posting p : postings) {
            balance = balance.plus(p.amount());
            lines.add(new StatementLine(
                    p.date(),
                    p.reason(),
                    p.causeId(),
                    p.invoiceId(),
                    p.number(),
                    p.amount().atLeastZero(),
                    p.amount().negate().atLeastZero(),
                    balance));
        }
        return new Statement(customerId, opening.currency(), opening, lines, balance);
    }
}
