package dev.abone.payment.features.charge;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.ChargeRequest;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.payment.features.debt.ChargeBlockers;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.ProviderHalts;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentBuilder;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.rules.charge.CardChoice;
import dev.abone.payment.rules.charge.ChargeRules;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Makes the charges that wait in one lane, a batch at a time. A request stays queued while something holds its invoice. */
@Singleton
public class QueuedCharges {
    private static final int BATCH_WITHOUT_CARD = 500;
    private static final String CLAIM = """
            delete from charge_request where id = any(array(
                select id from charge_request r where provider = $1 and (not_before is null or not_before <= now()) and %s
                order by id limit $2 for update skip locked))
            returning *""".formatted(ChargeBlockers.NONE_ON_REQUEST);

    private final Database database;
    private final Debts debts;
    private final Charges charges;

    QueuedCharges(Database database, Debts debts, Charges charges) {
        this.database = database;

        this.debts = debts;
        this.charges = charges;
    }

    private record Batch(int claimed, List<Charges.Written> written) {}

    private record Loaded(
            Map<UUID, InvoiceDebt> owed, Map<UUID, List<PaymentMethod>> methods, Map<UUID, CustomerData> buyers) {}

    /** Without a provider, it is the lane of those who have no card. */
    public Uni<Boolean> step(Optional<ProviderConnection> provider) {
        return provider.map(found -> ProviderHalts.allowance(database, found))
                .orElse(Unis.of(BATCH_WITHOUT_CARD))
                .chain(most -> most == 0 ? Unis.of(false) : step(provider, most));
    }

    private Uni<Boolean> step(Optional<ProviderConnection> provider, int most) {
        String lane = provider.map(found -> found.name().code()).orElse(ProviderWork.NO_PROVIDER);

        return database.transaction(tx -> tx.query(ChargeRequest.class, CLAIM, lane, most)
                        .chain(claimed -> claimed.isEmpty()
                                ? Unis.of(new Batch(0, List.of()))
                                : load(tx, claimed).chain(loaded -> decide(tx, provider, lane, claimed, loaded))))
                .call(batch -> provider.isEmpty() ? Unis.done() : charges.send(provider.get(), batch.written()))
                .map(batch -> batch.claimed() > 0);
    }

    private Uni<Loaded> load(Tx tx, List<ChargeRequest> requests) {
        return debts.lock(tx, requests.stream().map(ChargeRequest::invoiceId).toList())
                .chain(owed -> Uni.combine()
                        .all()
                        .unis(
                                ChargeRequests.methodsOf(tx, requests),
                                tx.byIds(
                                        CustomerCopy.TABLE,
                                        requests.stream()
                                                .map(ChargeRequest::customerId)
                                                .toList()))
                        .with((methods, buyers) -> new Loaded(owed, methods, buyers)));
    }

    /** A request goes back into the queue if a hold, or another provider's card, has come since it was queued. */
    private Uni<Batch> decide(
            Tx tx, Optional<ProviderConnection> provider, String lane, List<ChargeRequest> requests, Loaded loaded) {
        List<Charges.Written> written = new ArrayList<>();
        List<ChargeRequest> again = new ArrayList<>();
        for (ChargeRequest request : requests) {
            InvoiceDebt debt = loaded.owed().get(request.invoiceId());
            if (debt == null || debt.owed().isZero()) {
                continue;
            }
            Optional<PaymentMethod> card = ChargeRequests.cardFor(request, loaded.methods());
            if (debt.hold() != null || !ChargeRequests.laneOf(card).equals(lane)) {
                again.add(request);
            } else {
                attempt(tx, provider, request, debt.owed(), card, loaded).ifPresent(written::add);
            }
        }
        return ChargeRequests.queue(tx, again).replaceWith(new Batch(requests.size(), written));
    }

    private Optional<Charges.Written> attempt(
            Tx tx,
            Optional<ProviderConnection> provider,
            ChargeRequest request,
            Money amount,
            Optional<PaymentMethod> card,
            Loaded loaded) {
        PaymentBuilder charge = Payment.of(request.customerId(), request.invoiceId(), amount, tx.today(), tx.now())
                .method(CollectionMethod.CARD)
                .billingRun(request.billingRun());
        if (card.isPresent() && provider.orElseThrow().adapter().capabilities().takes(amount.currency())) {
            return Optional.of(charges.writeDown(
                    tx,
                    provider.orElseThrow(),
                    charge,
                    card.get(),
                    requireNonNull(loaded.buyers().get(request.customerId()))));
        }
        if (card.isPresent()) {
            Payments.create(
                    tx,
                    ChargeRules.declined(
                            charge.paymentMethodId(card.get().id()).build(),
                            new Outcome.Declined(Decline.NEEDS_CUSTOMER, "currency_not_supported")));
        } else if (CardChoice.expectsACard(
                loaded.methods().getOrDefault(request.customerId(), List.of()), request.paymentMethodId())) {
            Payments.create(
                    tx, ChargeRules.declined(charge.build(), new Outcome.Declined(Decline.HARD, "no_usable_card")));
        }
        return Optional.empty();
    }
}
