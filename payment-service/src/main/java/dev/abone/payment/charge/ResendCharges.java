package dev.abone.payment.charge;

import static java.util.Objects.requireNonNull;

import dev.abone.common.db.Database;
import dev.abone.common.db.Tx;
import dev.abone.common.event.ChargeRequest;
import dev.abone.common.job.Steps;
import dev.abone.common.money.Money;
import dev.abone.common.peer.InvoiceDebt;
import dev.abone.common.value.Ids;
import dev.abone.payment.debt.Debts;
import dev.abone.payment.method.PaymentMethod;
import dev.abone.payment.method.PaymentMethods;
import dev.abone.payment.provider.Providers;
import dev.abone.payment.receipt.Payment;
import dev.abone.payment.receipt.PaymentStatus;
import dev.abone.payment.receipt.Payments;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Sends again, under the same reference, charges that the provider says it never got. It costs no attempt. */
@Singleton
class ResendCharges {
    private final Database database;
    private final Providers providers;
    private final Debts debts;
    private final Charges charges;

    ResendCharges(Database database, Providers providers, Debts debts, Charges charges) {
        this.database = database;
        this.providers = providers;
        this.debts = debts;
        this.charges = charges;
    }

    Uni<Void> resend(List<Payment> lost, Instant askedAt) {
        if (lost.isEmpty()) {
            return Steps.done();
        }
        return database.transaction(tx -> writeDown(tx, lost, askedAt))
                .chain(charges::send)
                .replaceWithVoid();
    }

    private Uni<List<Charges.Written>> writeDown(Tx tx, List<Payment> lost, Instant askedAt) {
        List<UUID> cardIds = lost.stream()
                .map(charge -> requireNonNull(charge.paymentMethodId()))
                .toList();
        return debts.lock(
                        tx,
                        lost.stream()
                                .map(Payment::invoiceId)
                                .filter(Objects::nonNull)
                                .toList())
                .chain(owed -> Uni.combine()
                        .all()
                        .unis(charges.lock(tx, lost), tx.byIds(PaymentMethods.TABLE, cardIds))
                        .withUni((current, cards) -> decide(tx, current, owed, cards, askedAt)));
    }

    /** The invoice or the card may have changed meanwhile. Then the charge is called off, and what is left asked for anew. */
    private Uni<List<Charges.Written>> decide(
            Tx tx,
            List<Payment> current,
            Map<UUID, InvoiceDebt> owed,
            Map<UUID, PaymentMethod> cards,
            Instant askedAt) {
        List<Charges.Written> written = new ArrayList<>();
        List<ChargeRequest> anew = new ArrayList<>();
        for (Payment charge : current) {
            if (!ChargeRules.mayResend(charge, providers.of(charge).patience(), askedAt)) {
                continue;
            }
            PaymentMethod card = requireNonNull(cards.get(charge.paymentMethodId()));
            Money stillOwed = Optional.ofNullable(owed.get(charge.invoiceId()))
                    .map(InvoiceDebt::owed)
                    .orElse(charge.amount());
            if (card.chargeable() && stillOwed.compareTo(charge.amount()) >= 0) {
                Charges.Written again = charges.prepare(charge, card);
                tx.change(Payments.TABLE, charge, again.payment(), "payment.resent");
                written.add(again);
            } else {
                Payments.change(tx, charge, ChargeRules.ended(charge, PaymentStatus.CANCELLED));
                if (charge.invoiceId() != null && charge.billingRun() != null) {
                    anew.add(new ChargeRequest(
                            Ids.next(), charge.customerId(), 1, charge.invoiceId(), card.id(), charge.billingRun()));
                }
            }
        }
        return ChargeRequests.queue(tx, anew).replaceWith(written);
    }
}
