package dev.abone.payment.charge;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.common.clock.BusinessClock;
import dev.abone.common.db.Database;
import dev.abone.common.db.Tx;
import dev.abone.common.event.PaymentMethodData;
import dev.abone.common.value.CollectionMethod;
import dev.abone.payment.customer.Customers;
import dev.abone.payment.method.PaymentMethod;
import dev.abone.payment.method.PaymentMethods;
import dev.abone.payment.method.Vault;
import dev.abone.payment.provider.CardProvider;
import dev.abone.payment.provider.ChargeOrder;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import dev.abone.payment.provider.Providers;
import dev.abone.payment.receipt.Payment;
import dev.abone.payment.receipt.PaymentBuilder;
import dev.abone.payment.receipt.PaymentStatus;
import dev.abone.payment.receipt.Payments;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The three steps of a charge: write it down, and once that has committed, send it and record the answer. */
@Singleton
public class Charges {
    /** A charge that is written down, with the order that is to be sent for it. */
    public record Written(Payment payment, ChargeOrder order) {}

    private final Database database;
    private final Providers providers;
    private final Customers customers;
    private final Vault vault;

    Charges(Database database, Providers providers, Customers customers, Vault vault) {
        this.database = database;
        this.providers = providers;
        this.customers = customers;
        this.vault = vault;
    }

    Written writeDown(Tx tx, PaymentBuilder charge, PaymentMethod card) {
        Written written = prepare(
                charge.method(CollectionMethod.CARD)
                        .paymentMethodId(card.id())
                        .provider(card.provider())
                        .build(),
                card);
        Payments.create(tx, written.payment());
        return written;
    }

    Written prepare(Payment charge, PaymentMethod card) {
        String token = vault.open(requireNonNull(card.sealedToken()), card.id());
        Payment sending = ChargeRules.sending(charge, providers.of(charge).patience(), BusinessClock.now());
        return new Written(sending, new ChargeOrder(charge.id(), charge.invoiceId(), charge.amount(), token));
    }

    /** Sends the charges, and gives them as their answers leave them. */
    Uni<List<Payment>> send(List<Written> charges) {
        Map<CardProvider, List<Written>> byProvider =
                charges.stream().collect(groupingBy(charge -> providers.of(charge.payment())));
        return Multi.createFrom()
                .iterable(byProvider.entrySet())
                .onItem()
                .transformToUniAndMerge(group -> send(group.getKey(), group.getValue()))
                .onItem()
                .<Payment>disjoint()
                .collect()
                .asList();
    }

    private Uni<List<Payment>> send(CardProvider provider, List<Written> charges) {
        List<ChargeOrder> orders = charges.stream()
                .filter(charge -> provider.patience()
                        .allowsSending(requireNonNull(charge.payment().sentAt()), BusinessClock.now()))
                .map(Written::order)
                .toList();
        List<Payment> payments = charges.stream().map(Written::payment).toList();
        return Providers.answer(provider, () -> provider.charge(orders), Map.<UUID, Outcome>of())
                .chain(outcomes -> database.transaction(tx -> record(tx, payments, outcomes)));
    }

    Uni<List<Payment>> record(Tx tx, List<Payment> charges, Map<UUID, Outcome> outcomes) {
        return lock(tx, charges)
                .map(current -> current.stream()
                        .map(charge -> answered(tx, charge, outcomes.getOrDefault(charge.id(), new Outcome.Unknown())))
                        .toList())
                .call(answered -> blockDeadCards(tx, answered));
    }

    /** The charges as they are now, under their customers' locks. */
    public Uni<List<Payment>> lock(Tx tx, List<Payment> charges) {
        return customers
                .lock(tx, charges.stream().map(Payment::customerId).toList())
                .chain(() -> tx.lock(
                        Payments.TABLE, charges.stream().map(Payment::id).toList()))
                .map(current -> List.copyOf(current.values()));
    }

    private Payment answered(Tx tx, Payment charge, Outcome outcome) {
        Payment after = Payments.change(
                tx,
                charge,
                ChargeRules.answered(charge, outcome, providers.of(charge).patience(), tx.now()));
        tx.wake(after.status() == PaymentStatus.PROCESSING ? LookUpJob.class : ChargeJob.class);
        return after;
    }

    private static Uni<?> blockDeadCards(Tx tx, List<Payment> charges) {
        Map<UUID, String> reasons = new HashMap<>();
        charges.stream()
                .filter(charge -> charge.decline() == Decline.HARD)
                .forEach(charge ->
                        reasons.put(requireNonNull(charge.paymentMethodId()), requireNonNull(charge.failureCode())));
        return tx.byIds(PaymentMethods.TABLE, reasons.keySet())
                .invoke(cards -> cards.values()
                        .forEach(card -> PaymentMethods.change(
                                tx, card, card.withBlockedReason(reasons.get(card.id())), PaymentMethodData.UPDATED)));
    }
}
