package dev.abone.payment.adapter.sandbox;

import static java.util.Objects.requireNonNull;

import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.values.code.Coded;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A charge, or what followed it, as the sandbox provider saw it. */
public record SandboxCharge(
        UUID id,
        UUID reference,
        @Nullable UUID invoiceId,
        Currency currency,
        Money amount,
        SandboxToken token,
        Result result,
        LocalDate date)
        implements Identified {

    public enum Result implements Coded {
        TAKEN,
        HELD,
        RELEASED,
        REFUNDED,
        DECLINED,
        LOST
    }

    public static SandboxCharge of(ChargeCall call, boolean sentBefore, LocalDate today) {
        SandboxToken token = SandboxToken.of(requireNonNull(call.token())).orElseThrow();
        Result accepted = call.hold() ? Result.HELD : Result.TAKEN;
        Result result = switch (token) {
            case TOK_DECLINED, TOK_STOLEN, TOK_AUTHENTICATE -> Result.DECLINED;
            case TOK_UNREACHABLE -> sentBefore ? accepted : Result.LOST;
            case TOK_OK, TOK_TIMEOUT, TOK_UNCLEAR, TOK_NO_REFUND -> accepted;
        };
        return new SandboxCharge(
                Ids.next(),
                call.reference(),
                call.invoiceId(),
                call.amount().currency(),
                call.amount(),
                token,
                result,
                today);
    }

    SandboxCharge then(UUID nextReference, Money nextAmount, Result nextResult, LocalDate today) {
        return new SandboxCharge(Ids.next(), nextReference, invoiceId, currency, nextAmount, token, nextResult, today);
    }

    Outcome answer() {
        return ((token == SandboxToken.TOK_TIMEOUT && result != Result.RELEASED) || result == Result.LOST)
                ? Outcome.UNKNOWN
                : onLookUp();
    }

    Outcome onLookUp() {
        return switch (result) {
            case TAKEN, REFUNDED ->
                token == SandboxToken.TOK_UNCLEAR
                        ? Outcome.UNKNOWN
                        : new Outcome.Taken(id.toString(), amount, token.saved(), null);
            case HELD -> new Outcome.Held(id.toString());
            case RELEASED -> new Outcome.Released();
            case DECLINED -> decline();
            case LOST -> Outcome.NOT_FOUND;
        };
    }

    private Outcome decline() {
        return switch (token) {
            case TOK_STOLEN -> new Outcome.Declined(Decline.HARD, "stolen_card", "The card was reported stolen.");
            case TOK_AUTHENTICATE -> new Outcome.Declined(Decline.NEEDS_CUSTOMER, "authentication_required");
            default -> new Outcome.Declined(Decline.SOFT, "insufficient_funds", "The card has insufficient funds.");
        };
    }
}
