package dev.abone.invoice.features.draft;

import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.abone.contracts.input.Input;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.LineInput;
import dev.abone.invoice.model.pricing.LineInputBuilder;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@RecordBuilder
public record DraftInput(
        @NotNull UUID customerId,

        @Schema(description = "The customer's by default.") @Nullable
        Currency currency,

        @Schema(description = "The issue date and the company's payment terms, by default.") @Nullable
        LocalDate dueDate,

        @Size(max = LineInput.MOST) @Nullable List<@NotNull @Valid LineInput> lines,

        @Schema(description = "It is checked now, and used up on issue.") @Size(min = 1, max = Limits.CODE) @Nullable
        String couponCode,

        @Schema(description = "With card, the customer's default card is charged on the due date.") @Nullable
        CollectionMethod collection,

        boolean fiscalInvoice,

        @Schema(description = "For the customer.") @Size(max = Limits.NOTES) @Nullable
        String notes,

        @Size(max = Limits.NOTES) @Nullable String internalNotes)
        implements Input, DraftInputBuilder.With {

    static DraftInput of(Invoice draft) {
        return new DraftInput(
                draft.customerId(),
                draft.currency(),
                draft.dueDate(),
                draft.enteredLines(),
                draft.couponCode(),
                draft.collection(),
                draft.fiscalInvoice(),
                draft.notes(),
                draft.internalNotes());
    }

    /** The same lines again, with no date and no coupon. A subscription's lines are taken as they were billed, without its credits. */
    static DraftInput copyOf(Invoice invoice) {
        List<LineInput> lines = requireNonNullElseGet(
                invoice.enteredLines(),
                () -> invoice.lines().stream()
                        .filter(line -> line.amount().signum() >= 0)
                        .map(DraftInput::entered)
                        .toList());
        return of(invoice).with().lines(lines).dueDate(null).couponCode(null).build();
    }

    private static LineInput entered(Line line) {
        boolean whole = line.unitPrice().times(line.quantity()).equals(line.amount());
        return LineInputBuilder.builder()
                .description(line.description())
                .unitPrice((whole ? line.unitPrice() : line.amount()).amount())
                .quantity(whole ? line.quantity() : BigDecimal.ONE)
                .taxRate(line.taxRate())
                .category(line.category())
                .build();
    }

    List<LineInput> allLines() {
        return requireNonNullElse(lines, List.of());
    }

    DraftInput plus(LineInput line) {
        return withLines(Stream.concat(allLines().stream(), Stream.of(line)).toList());
    }

    DraftInput without(int number) {
        if (number < 1 || number > allLines().size()) {
            throw Problem.notFound("line", number);
        }
        return withLines(IntStream.range(0, allLines().size())
                .filter(i -> i != number - 1)
                .mapToObj(allLines()::get)
                .toList());
    }
}
