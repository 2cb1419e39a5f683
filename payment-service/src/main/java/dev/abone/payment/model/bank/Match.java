package dev.abone.payment.model.bank;

import static java.util.Objects.requireNonNullElse;

import dev.abone.values.code.Coded;
import dev.abone.values.money.Money;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Whose money a line is, and what it pays. What its invoices and {@code balances} leave over goes to the customer's balance.
 *
 * @param paymentIds while it is a suggestion, payments that staff have recorded and that it would be linked to
 */
@RecordBuilder
@Schema(name = "BankMatch")
public record Match(
        boolean certain,
        String reason,
        List<Clue> clues,

        @Schema(description = "What in the line points to the customer.")
        List<Evidence> evidence,

        @Schema(description = "What speaks against it.") List<Doubt> doubts,
        UUID customerId,
        String customerName,
        List<Part> invoices,

        @Schema(description = "Of a transfer that staff have split, what went to customers' balances.")
        List<Credit> balances,

        List<UUID> paymentIds)
        implements MatchBuilder.With {

    /** Data format 1 lacks some of the lists. */
    public Match {
        evidence = requireNonNullElse(evidence, List.of());
        doubts = requireNonNullElse(doubts, List.of());
        balances = requireNonNullElse(balances, List.of());
    }

    @Schema(name = "BankClue")
    public enum Clue implements Coded {
        RECORDED_PAYMENT,
        INVOICE_NUMBER,
        ACCOUNT_NUMBER,
        IBAN,
        TAX_NUMBER,
        NAME,
        AMOUNT,
        EARLIER_LINE,
        STAFF
    }

    @Schema(name = "BankEvidence")
    public record Evidence(Clue clue, String text) {}

    @Schema(name = "BankMatchInvoice")
    public record Part(
            UUID invoiceId,
            String number,
            Money amount,

            @Schema(description = "Where the invoice is not the match's customer's.") @Nullable
            UUID customerId) {}

    @Schema(name = "BankMatchBalance")
    public record Credit(UUID customerId, Money amount) {}

    /** It is certain until it is doubted. */
    public static MatchBuilder of(UUID customerId, String customerName, String reason) {
        return MatchBuilder.builder()
                .certain(true)
                .reason(reason)
                .clues(List.of())
                .customerId(customerId)
                .customerName(customerName)
                .invoices(List.of())
                .paymentIds(List.of());
    }

    public Match doubtedIf(boolean holds, Doubt doubt) {
        return holds ? doubted(doubt) : this;
    }

    public Match doubted(Doubt doubt) {
        return doubts.contains(doubt)
                ? this
                : with().certain(false)
                        .reason(reason + " " + doubt.sentence())
                        .doubts(Stream.concat(doubts.stream(), Stream.of(doubt)).toList())
                        .build();
    }

    /** What staff confirmed as it was suggested keeps why it was. */
    public Match forTheReasonsOf(Match suggestion) {
        return with().reason(suggestion.reason)
                .clues(suggestion.clues)
                .evidence(suggestion.evidence)
                .doubts(suggestion.doubts)
                .build();
    }

    public Match withClue(Clue clue) {
        return withClues(Stream.concat(clues.stream(), Stream.of(clue)).toList());
    }
}
