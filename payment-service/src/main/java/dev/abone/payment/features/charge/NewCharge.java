package dev.abone.payment.features.charge;

import dev.abone.contracts.input.Input;
import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.payment.features.debt.ChargeBlockers;
import dev.abone.payment.model.debt.Payable;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.rules.charge.CardChoice;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import jakarta.validation.constraints.Positive;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

public record NewCharge(
        @Nullable UUID invoiceId,

        @Schema(description = "In place of invoice_id, for money that goes to the customer's balance.") @Nullable
        UUID customerId,

        @Schema(description = "The customer's default card, by default.") @Nullable
        UUID paymentMethodId,

        @Schema(description = "What the invoice still owes, by default, and at most.") @Positive @Nullable
        BigDecimal amount,

        @Nullable Currency currency,

        @Schema(description = "false only puts a hold on the card. For staff.") @Nullable
        Boolean capture)
        implements Input {

    boolean isHold() {
        return Boolean.FALSE.equals(capture);
    }

    Money amountFor(Payable payable, InvoiceDebt debt) {
        if (ChargeBlockers.CHARGE.equals(debt.hold())) {
            throw Problem.conflict(
                    ChargeBlockers.CHARGE, "An earlier charge for this invoice has no answer yet, or is held.");
        }
        if (ChargeBlockers.CHECKOUT.equals(debt.hold())) {
            throw Problem.conflict(ChargeBlockers.CHECKOUT, "A checkout for this invoice is open. Cancel it first.");
        }
        Money wanted = payable.amount(amount, debt.owed());
        if (payable.invoice().isPresent() && wanted.compareTo(payable.amount(null, debt.owed())) > 0) {
            throw Problem.invalid("amount", "must not be more than the " + debt.owed() + " that is owed");
        }
        return wanted;
    }

    PaymentMethod cardAmong(List<PaymentMethod> methods) {
        if (paymentMethodId == null) {
            return CardChoice.among(methods, null)
                    .orElseThrow(() ->
                            Problem.conflict("no_usable_card", "The customer has no saved card that can be charged."));
        }
        PaymentMethod named = methods.stream()
                .filter(method -> method.id().equals(paymentMethodId))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("payment method", paymentMethodId));
        if (!named.chargeable()) {
            throw Problem.invalid("payment_method_id", "must be a saved card that is neither blocked nor deleted");
        }
        return named;
    }
}
