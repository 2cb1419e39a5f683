package dev.abone.invoice.features.quote;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.pricing.LineInput;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.model.quote.Quote;
import dev.abone.invoice.model.quote.QuoteBuilder;
import dev.abone.invoice.model.tax.TaxPolicy;
import dev.abone.invoice.rules.books.IssueContext;
import dev.abone.invoice.rules.pricing.TotalsCalculator;
import dev.abone.values.input.Limits;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record QuoteInput(
        @NotNull UUID customerId,
        @NotBlank @Size(max = Limits.NAME) String subject,
        @Size(max = Limits.NOTES) @Nullable String introduction,

        @Schema(description = "The customer's by default.") @Nullable
        Currency currency,

        @Schema(description = "Its last day; 30 days from today by default.") @Nullable
        LocalDate validUntil,

        @Size(max = LineInput.MOST) @Nullable List<@NotNull @Valid LineInput> lines,

        @Schema(description = "For the customer.") @Size(max = Limits.NOTES) @Nullable
        String notes,

        @Size(max = Limits.NOTES) @Nullable String internalNotes)
        implements Input {
    private static final int USUAL_DAYS = 30;

    static QuoteInput of(Quote quote, @Nullable LocalDate validUntil) {
        return new QuoteInput(
                quote.customerId(),
                quote.subject(),
                quote.introduction(),
                quote.currency(),
                validUntil,
                quote.enteredLines(),
                quote.notes(),
                quote.internalNotes());
    }

    /** Fills in a quote's content and figures. */
    QuoteBuilder fill(QuoteBuilder quote, IssueContext day) {
        Currency money = day.company()
                .requireActive(requireNonNullElse(
                        currency, requireNonNull(day.buyers().get(customerId)).currency()));
        List<LineInput> entered = requireNonNullElse(lines, List.of());
        TaxPolicy policy = day.taxPolicy(customerId);
        Totals totals = TotalsCalculator.of(money, LineInput.toCharges(entered, money), Optional.empty(), policy);
        return quote.customerId(customerId)
                .subject(subject.strip())
                .introduction(introduction)
                .seller(day.company().asParty())
                .buyer(day.buyer(customerId))
                .validUntil(requireNonNullElse(validUntil, day.today().plusDays(USUAL_DAYS)))
                .currency(money)
                .enteredLines(entered)
                .lines(totals.lines())
                .taxExemption(policy.exemption())
                .subtotal(totals.subtotal())
                .discount(totals.discount())
                .tax(totals.tax())
                .total(totals.total().withinLimit("lines"))
                .notes(notes)
                .internalNotes(internalNotes);
    }
}
