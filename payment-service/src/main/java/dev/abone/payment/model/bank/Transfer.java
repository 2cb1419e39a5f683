package dev.abone.payment.model.bank;

import static java.util.Objects.requireNonNullElse;

import dev.abone.sheets.Cell;
import dev.abone.values.input.CardNumbers;
import dev.abone.values.input.Ibans;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a statement, as the bank wrote it.
 *
 * @param date the day it was booked
 * @param valueDate the day from which it counts, where the file gives both
 * @param amount negative for money out
 * @param ibanSideUnknown the file does not show whether {@code payerIban} is the payer's or the account's own
 * @param balance the account's, after it
 */
@RecordBuilder
public record Transfer(
        LocalDate date,
        @Nullable LocalDate valueDate,
        Money amount,
        String text,
        @Nullable String payerName,
        @Nullable String payerIban,
        boolean ibanSideUnknown,
        @Nullable String reference,
        @Nullable Money balance,
        boolean reversal,
        @Nullable String account) {
    public Transfer {
        text = requireNonNullElse(plain(text, Limits.URL), "");
        payerName = plain(payerName, Limits.NAME);
        payerIban = (payerIban != null && Ibans.isValid(payerIban)) ? Ibans.given("iban", payerIban) : null;
        reference = plain(reference, Limits.NAME);
    }

    /** What the same entry has in common in two statements. Two real transfers can have it too. */
    public String likeness() {
        return String.join(
                "|",
                date.toString(),
                amount.toString(),
                TextFolding.key(text),
                TextFolding.key(requireNonNullElse(reference, "")).replaceFirst("^0+", ""),
                String.valueOf(balance),
                TextFolding.key(requireNonNullElse(account, "")));
    }

    private static @Nullable String plain(@Nullable String given, int longest) {
        String text = CardNumbers.masked(Cell.of(requireNonNullElse(given, "")).text());
        return text.isEmpty()
                ? null
                : text.substring(
                        0, text.offsetByCodePoints(0, Math.min(longest, text.codePointCount(0, text.length()))));
    }
}
