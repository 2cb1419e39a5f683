package dev.abone.payment.features.charge;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.rules.charge.ChargeRules;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Sends again, under the same reference, charges that the provider never acted on. It costs no attempt. */
@Singleton
class ResendCharges {
    private final Database database;
    private final Debts debts;
    private final Charges charges;

    ResendCharges(Database database, Debts debts, Charges charges) {
        this.database = database;
        this.debts = debts;
        this.charges = charges;
    }

    Uni<Void> resend(ProviderConnection provider, List<Payment> lost, Instant askedAt) {
        if (lost.isEmpty()) {
            return Unis.done();
        }
        return database.transaction(tx -> writeDown(tx, provider, lost, askedAt))
                .chain(written -> charges.send(provider, written))
                .replaceWithVoid();
    }

    private Uni<List<Charges.Written>> writeDown(
            Tx tx, ProviderConnection provider, List<Payment> lost, Instant askedAt) {
        return debts.lock(
                        tx,
                        lost.stream()
                                .map(Payment::invoiceId)
                                .filter(Objects::nonNull)
                                .toList())
                .chain(owed -> charges.lock(tx, lost)
                        .map(current -> current.stream()
                                .filter(charge -> ChargeRules.mayResend(charge, provider.timeouts(), askedAt))
                                .toList())
                        .chain(current ->
                                charges.calls(tx, current).chain(calls -> decide(tx, provider, current, owed, calls))));
    }

    /** The invoice or the card may have changed meanwhile. Then the charge is called off, and what is left asked for anew. */
    private static Uni<List<Charges.Written>> decide(
            Tx tx,
            ProviderConnection provider,
            List<Payment> current,
            Map<UUID, InvoiceDebt> owed,
            Map<UUID, ChargeCall> calls) {
        List<Charges.Written> written = new ArrayList<>();
        List<Payment> calledOff = new ArrayList<>();
        for (Payment charge : current) {
            ChargeCall call = requireNonNull(calls.get(charge.id()));
            Money stillOwed = Optional.ofNullable(owed.get(charge.invoiceId()))
                    .map(InvoiceDebt::owed)
                    .orElse(charge.amount());
            if (call.token() != null && stillOwed.compareTo(charge.amount()) >= 0) {
                written.add(new Charges.Written(
                        tx.change(
                                Payments.TABLE,
                                charge,
                                ChargeRules.sending(charge, provider.timeouts(), BusinessClock.now()),
                                "payment.resent"),
                        call));
            } else {
                calledOff.add(Payments.change(tx, charge, ChargeRules.ended(charge, PaymentStatus.CANCELLED)));
            }
        }
        return ChargeRequests.askAgain(tx, calledOff).replaceWith(written);
    }
}
