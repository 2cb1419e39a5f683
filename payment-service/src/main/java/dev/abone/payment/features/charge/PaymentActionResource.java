package dev.abone.payment.features.charge;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNull;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.input.Input;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.model.payment.PaymentView;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.rules.charge.ChargeRules;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/payments")
@Tag(name = "Payments")
@RolesAllowed({ADMIN, ACCOUNTANT})
public class PaymentActionResource {
    /** What staff found in the provider's own records. */
    public record Finding(
            @NotNull Boolean moneyTaken,
            @Size(max = Limits.NAME) @Nullable String providerPaymentId) implements Input {
        Outcome outcome() {
            return moneyTaken ? new Outcome.Taken(providerPaymentId) : new Outcome.Declined(Decline.SOFT, "not_taken");
        }
    }

    public record Capture(
            @Schema(description = "All that is held, by default, and at most.") @Positive @Nullable
            BigDecimal amount) implements Input {}

    private record Ready(ProviderConnection provider, Payment payment, ChargeCall call) {}

    private final Requests requests;
    private final Database database;
    private final Providers providers;
    private final Charges charges;

    PaymentActionResource(Requests requests, Database database, Providers providers, Charges charges) {
        this.requests = requests;
        this.database = database;
        this.providers = providers;
        this.charges = charges;
    }

    @POST
    @Path("/{id}/resolve")
    @Operation(summary = "Settle a charge that the provider left unclear")
    public Uni<PaymentView> resolve(UUID id, Finding finding) {
        return requests.change(tx -> charges.lock(tx, id)
                .invoke(payment -> payment.require(payment.needsReview(), "resolved: only one that needs review can"))
                .chain(payment -> providers
                        .of(tx, payment.provider())
                        .chain(provider ->
                                charges.record(tx, provider, List.of(payment), Map.of(id, finding.outcome()))))
                .map(resolved -> PaymentView.of(resolved.get(0), tx.caller())));
    }

    @POST
    @Path("/{id}/capture")
    @Operation(
            summary = "Take all or part of a hold",
            description = "If the provider refuses, the payment stays authorized, with a failure_code.")
    public Uni<PaymentView> capture(UUID id, Capture input) {
        Caller caller = requests.caller();
        return requests.changeThen(
                tx -> ready(
                        tx,
                        id,
                        "captured",
                        (hold, provider) -> tx.change(
                                Payments.TABLE,
                                hold,
                                ChargeRules.sending(
                                        hold.capturing(input.amount(), tx.today()), provider.timeouts(), tx.now()),
                                "payment.capturing")),
                ready -> PaymentView.of(ready.payment(), caller),
                ready -> ready.provider()
                        .adapter()
                        .ask(() -> ready.provider().adapter().capture(ready.call()))
                        .chain(outcome -> database.transaction(
                                caller,
                                tx -> charges.record(
                                        tx, ready.provider(), List.of(ready.payment()), Map.of(id, outcome))))
                        .map(answered -> PaymentView.of(answered.get(0), caller)));
    }

    /** Letting a hold go twice does no harm, so nothing is written down before. */
    @POST
    @Path("/{id}/void")
    @Operation(summary = "Let a hold go")
    public Uni<PaymentView> release(UUID id, NoOptions none) {
        Caller caller = requests.caller();
        return requests.changeThen(
                tx -> ready(tx, id, "voided", (hold, provider) -> hold),
                ready -> PaymentView.of(ready.payment(), caller),
                ready -> ready.provider()
                        .adapter()
                        .ask(() -> ready.provider().adapter().release(ready.call()))
                        .invoke(PaymentActionResource::requireReleased)
                        .chain(() -> database.transaction(
                                caller, tx -> charges.lock(tx, id).map(hold -> voided(tx, hold))))
                        .map(payment -> PaymentView.of(payment, caller)));
    }

    private Uni<Ready> ready(Tx tx, UUID id, String done, BiFunction<Payment, ProviderConnection, Payment> writeDown) {
        return charges.lock(tx, id)
                .invoke(payment -> payment.require(payment.status() == PaymentStatus.AUTHORIZED, done))
                .chain(hold -> providers.of(tx, hold.provider()).chain(provider -> {
                    Payment written = writeDown.apply(hold, provider);
                    return charges.calls(tx, List.of(written))
                            .map(calls -> new Ready(provider, written, requireNonNull(calls.get(id))));
                }));
    }

    private static Payment voided(Tx tx, Payment hold) {
        tx.wake(ProviderWork.class);
        return hold.status() == PaymentStatus.AUTHORIZED
                ? Payments.change(tx, hold, ChargeRules.ended(hold, PaymentStatus.VOIDED))
                : hold;
    }

    private static void requireReleased(Outcome outcome) {
        if (outcome instanceof Outcome.Declined declined) {
            throw Problem.conflict(
                    "provider_refused", "The provider refused to let the hold go: " + declined.code() + ".");
        }
        if (!(outcome instanceof Outcome.Released)) {
            throw Problem.unavailable("The provider has not confirmed that the hold is let go. Try again.");
        }
    }
}
