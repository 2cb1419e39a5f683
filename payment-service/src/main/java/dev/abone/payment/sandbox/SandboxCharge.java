package dev.abone.payment.sandbox;

import dev.abone.common.money.Money;
import dev.abone.common.value.Coded;
import dev.abone.common.value.Identified;
import dev.abone.common.value.Ids;
import dev.abone.payment.provider.CardProvider;
import dev.abone.payment.provider.ChargeOrder;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** A charge as the sandbox provider saw it. */
public record SandboxCharge(
        UUID id,
        UUID reference,
        @Nullable UUID invoiceId,
        Currency currency,
        Money amount,
        @Schema(hidden = true) SandboxToken token,
        Result result,
        LocalDate date)
        implements Identified {

    enum Result implements Coded {
        TAKEN,
        REFUNDED,
        DECLINED,
        LOST
    }

    static SandboxCharge of(ChargeOrder order, boolean sentBefore, LocalDate today) {
        SandboxToken token = SandboxToken.of(order.token()).orElseThrow();
        Result result = switch (token) {
            case TOK_DECLINED, TOK_STOLEN -> Result.DECLINED;
            case TOK_UNREACHABLE -> sentBefore ? Result.TAKEN : Result.LOST;
            case TOK_OK, TOK_TIMEOUT, TOK_UNCLEAR, TOK_NO_REFUND -> Result.TAKEN;
        };
        return new SandboxCharge(
                Ids.next(),
                order.reference(),
                order.invoiceId(),
                order.amount().currency(),
                order.amount(),
                token,
                result,
                today);
    }

    /** A card treats a refund as it treats a charge, so a lost answer is lost here too. */
    SandboxCharge refund(CardProvider.RefundCall call, LocalDate today) {
        Result outcome = token == SandboxToken.TOK_NO_REFUND ? Result.DECLINED : Result.REFUNDED;
        return new SandboxCharge(
                Ids.next(), call.reference(), invoiceId, currency, call.amount(), token, outcome, today);
    }

    Outcome answer() {
        return token == SandboxToken.TOK_TIMEOUT || result == Result.LOST ? new Outcome.Unknown() : onLookUp();
    }

    Outcome onLookUp() {
        return switch (result) {
            case TAKEN, REFUNDED ->
                token == SandboxToken.TOK_UNCLEAR ? new Outcome.Unknown() : new Outcome.Taken(id.toString());
            case DECLINED ->
                token == SandboxToken.TOK_STOLEN
                        ? new Outcome.Declined(Decline.HARD, "stolen_card")
                        : new Outcome.Declined(Decline.SOFT, "insufficient_funds");
            case LOST -> new Outcome.NotFound();
        };
    }
}
