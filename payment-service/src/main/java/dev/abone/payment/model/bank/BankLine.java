package dev.abone.payment.model.bank;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.Entity;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.TextFolding;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A transfer, kept once however many statements hold it.
 *
 * @param date the day it was booked
 * @param amount negative for money out
 * @param customerId its match's
 */
@RecordBuilder
public record BankLine(
        UUID id,
        long version,
        UUID statementId,
        @Schema(description = "What it is known again by.") String fingerprint,
        LocalDate date,
        @Nullable LocalDate valueDate,
        Currency currency,
        Money amount,
        String text,
        @Nullable String payerName,
        @Nullable String payerIban,

        @Schema(description = "The file does not show whether payer_iban is the payer's or the account's own.")
        boolean ibanSideUnknown,

        @Schema(description = "The account that it is a line of, where the file says.") @Nullable
        String ownIban,

        @Nullable String reference,
        @Nullable Money balance,

        @Schema(description = "The day of a later entry that seems to take it back.") @Nullable
        LocalDate takenBackOn,

        Status status,
        @Nullable UUID customerId,
        @Nullable Match match)
        implements Entity, BankLineBuilder.With {

    @Schema(name = "BankLineStatus")
    public enum Status implements Lifecycle<Status> {
        UNMATCHED,
        SUGGESTED,
        /** Payments were made from it. */
        RECORDED,
        /** It is the money of payments that staff had recorded. */
        LINKED,
        /** It is a card provider's payout. */
        PAYOUT,
        IGNORED,
        OUTGOING,
        /** The bank has taken an earlier entry back. It is never a payment. */
        REVERSAL;

        /** A decision is undone before another is made. */
        @Override
        public boolean mayBecome(Status next) {
            return switch (this) {
                case UNMATCHED, SUGGESTED -> next != OUTGOING && next != REVERSAL;
                case RECORDED, LINKED, PAYOUT, IGNORED -> next == UNMATCHED;
                case OUTGOING, REVERSAL -> false;
            };
        }
    }

    /** @param ownIbans the accounts that its file is a statement of */
    public static BankLine of(Transfer t, String fingerprint, UUID statementId, Set<String> ownIbans) {
        String account = TextFolding.key(requireNonNullElse(t.account(), ""));
        List<String> own = ownIbans.stream()
                .filter(iban -> t.account() == null || account.contains(TextFolding.key(iban)))
                .toList();
        Status status = t.reversal() ? Status.REVERSAL : t.amount().isPositive() ? Status.UNMATCHED : Status.OUTGOING;
        return new BankLine(
                Ids.next(),
                1,
                statementId,
                fingerprint,
                t.date(),
                t.valueDate(),
                t.amount().currency(),
                t.amount(),
                t.text(),
                t.payerName(),
                t.payerIban(),
                t.ibanSideUnknown(),
                own.size() == 1 ? own.get(0) : null,
                t.reference(),
                t.balance(),
                null,
                status,
                null,
                null);
    }

    public static Period daysOf(List<BankLine> lines) {
        List<LocalDate> days = lines.stream().map(BankLine::date).toList();
        return new Period(Collections.min(days), Collections.max(days));
    }

    /** Nothing was found for it, and nobody has decided anything about it. */
    @JsonIgnore
    public boolean isUntouched() {
        return status == Status.UNMATCHED && version == 1;
    }

    public BankLine doubtingItsSuggestion() {
        return (status == Status.SUGGESTED && match != null) ? withMatch(match.doubted(Doubt.TAKEN_BACK)) : this;
    }

    /** What staff must hear of though they may never open the line. */
    public Optional<String> warning(LocalDate today) {
        String line = "The line of " + amount + " on " + date;
        if (takenBackOn != null && (status == Status.RECORDED || status == Status.LINKED || status == Status.PAYOUT)) {
            return Optional.of(line + " was recorded, and an entry of " + takenBackOn
                    + " seems to take it back. If so, undo its match.");
        }
        return date.isAfter(today)
                ? Optional.of(line + " is dated after today. Check the file's dates.")
                : Optional.empty();
    }

    public BankLine matched(Status outcome, @Nullable Match found) {
        status.requireMoveTo(outcome);
        return with().status(outcome)
                .match(found)
                .customerId(found == null ? null : found.customerId())
                .build();
    }

    @JsonIgnore
    public boolean isOpen() {
        return status == Status.UNMATCHED || status == Status.SUGGESTED;
    }

    public BankLine requireOpen(String done) {
        if (!isOpen()) {
            throw Problem.conflict("wrong_status", "A line that is " + status.code() + " cannot be " + done + ".");
        }
        return this;
    }
}
