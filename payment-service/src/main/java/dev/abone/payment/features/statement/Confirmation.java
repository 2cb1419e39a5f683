package dev.abone.payment.features.statement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Match;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** With no field, the line's suggestion is taken. */
@Schema(name = "BankConfirmation")
public record Confirmation(
        @Schema(description = "Of one customer or several. What they leave over goes to a balance.")
        @Size(min = 1, max = MOST)
        @Nullable
        List<@NotNull @Valid Share> invoices,

        @Schema(description = "Amounts for customers' balances. They are set aside first.")
        @Size(min = 1, max = MOST)
        @Nullable
        List<@NotNull @Valid Credit> balances,

        @Schema(description = "Whose balance gets what is left over. Alone, it gets all.") @Nullable
        UUID customerId,

        @Schema(description = "In their place, payments that are recorded already.")
        @Size(min = 1, max = MOST)
        @Nullable
        List<@NotNull UUID> paymentIds)
        implements Input {
    private static final int MOST = 500;

    @Schema(name = "BankConfirmationInvoice")
    public record Share(
            @NotNull UUID invoiceId,

            @Schema(description = "What it owes, as far as the line reaches, by default.") @Positive @Nullable
            BigDecimal amount) {}

    @Schema(name = "BankConfirmationBalance")
    public record Credit(
            @NotNull UUID customerId, @NotNull @Positive BigDecimal amount) {}

    boolean isEmpty() {
        return invoices == null && balances == null && customerId == null && paymentIds == null;
    }

    Confirmation orSuggestion(BankLine line) {
        if (paymentIds != null && (invoices != null || balances != null || customerId != null)) {
            throw Problem.invalid("payment_ids", "goes with no other field");
        }
        if (!isEmpty()) {
            return this;
        }
        Match match = line.match();
        if (match == null) {
            throw Problem.invalid(
                    "invoices", "is required, or else customer_id or payment_ids, as the line has no suggestion");
        }
        return match.paymentIds().isEmpty()
                ? new Confirmation(
                        match.invoices().stream()
                                .map(part -> new Share(part.invoiceId(), null))
                                .toList(),
                        null,
                        match.customerId(),
                        null)
                : new Confirmation(null, null, null, match.paymentIds());
    }

    List<Share> shares() {
        return requireNonNullElse(invoices, List.of());
    }

    /** All whom it gives money to. The first gets what is left over. */
    List<UUID> customers(Map<UUID, InvoiceBalance> named, BankLine line) {
        if (named.size() != shares().size()
                || named.values().stream()
                        .anyMatch(invoice -> !invoice.currency().equals(line.currency()))) {
            throw Problem.invalid("invoices", "must be in " + line.currency() + ", and each named once");
        }
        List<UUID> receiving = Stream.concat(
                        shares().stream()
                                .map(share -> requireNonNull(named.get(share.invoiceId()))
                                        .customerId()),
                        credits(line).stream().map(Match.Credit::customerId))
                .toList();
        if (customerId != null && !shares().isEmpty() && !receiving.contains(customerId)) {
            throw Problem.invalid("customer_id", "is not the invoice's customer");
        }
        return Stream.concat(Stream.ofNullable(customerId), receiving.stream())
                .distinct()
                .toList();
    }

    /** The match with what goes to each invoice and balance. */
    Match shareOut(Match match, BankLine line, Map<UUID, InvoiceBalance> named, Map<UUID, InvoiceDebt> debts) {
        List<Match.Part> parts = new ArrayList<>();
        Money left = line.amount().minus(Money.sum(line.currency(), credits(line), Match.Credit::amount));
        if (left.signum() < 0) {
            throw Problem.invalid("balances", "must not come to more than the line's " + line.amount());
        }
        for (Share share : shares()) {
            InvoiceBalance invoice = requireNonNull(named.get(share.invoiceId()));
            String number = requireNonNull(invoice.number());
            Money owed = requireNonNull(debts.get(share.invoiceId())).owed();
            if (share.amount() == null && owed.isZero()) {
                throw Problem.conflict(
                        "nothing_owed", "Nothing is owed on " + number + " any more. Match the line again.");
            }
            Money amount = share.amount() == null
                    ? owed.min(left)
                    : Money.given("invoices[" + parts.size() + "].amount", share.amount(), line.currency());
            if (amount.isZero() || amount.compareTo(left) > 0) {
                throw Problem.invalid("invoices", "must not come to more than the line's " + line.amount());
            }
            UUID other = invoice.customerId().equals(match.customerId()) ? null : invoice.customerId();
            parts.add(new Match.Part(share.invoiceId(), number, amount, other));
            left = left.minus(amount);
        }
        if (left.isPositive() && customerId == null && customers(named, line).size() > 1) {
            throw Problem.invalid(
                    "customer_id", "is required, to say whose balance gets the " + left + " that is left over");
        }
        return match.with().invoices(parts).balances(credits(line)).build();
    }

    private List<Match.Credit> credits(BankLine line) {
        List<Credit> given = requireNonNullElse(balances, List.of());
        return IntStream.range(0, given.size())
                .mapToObj(i -> new Match.Credit(
                        given.get(i).customerId(),
                        Money.given("balances[" + i + "].amount", given.get(i).amount(), line.currency())))
                .toList();
    }
}
