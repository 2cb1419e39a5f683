package dev.abone.payment.features.payment;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.input.Input;
import dev.abone.contracts.peer.FiscalDocumentInput;
import dev.abone.payment.model.debt.Payable;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record NewPayment(
        @Nullable UUID invoiceId,

        @Schema(description = "In place of invoice_id, for money that goes to the customer's balance.") @Nullable
        UUID customerId,

        @NotNull CollectionMethod method,

        @Schema(description = "What the invoice still owes, by default.") @Positive @Nullable
        BigDecimal amount,

        @Nullable Currency currency,
        @Schema(description = "Today by default.") @Nullable LocalDate date,
        @Size(max = Limits.NAME) @Nullable String reference,
        @Size(max = Limits.NOTES) @Nullable String notes,

        @Schema(description = "The invoice's, if it has been made.") @Valid @Nullable
        FiscalDocumentInput fiscalDocument)
        implements Input {

    public Payment toPayment(Payable payable, Money owed, LocalDate today, Instant now) {
        if ((method == CollectionMethod.CRYPTO || method == CollectionMethod.OTHER)
                && (reference == null || reference.isBlank())) {
            throw Problem.invalid("reference", "is required with the method " + method.code());
        }
        if (fiscalDocument != null && invoiceId == null) {
            throw Problem.invalid("fiscal_document", "goes only with invoice_id");
        }
        if (date != null && date.isAfter(today)) {
            throw Problem.invalid("date", "must not be after today, " + today);
        }
        return Payment.of(
                        payable.customerId(),
                        invoiceId,
                        payable.amount(amount, owed),
                        requireNonNullElse(date, today),
                        now)
                .status(PaymentStatus.SUCCEEDED)
                .method(method)
                .reference(reference)
                .notes(notes)
                .build();
    }
}
