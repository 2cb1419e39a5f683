package dev.abone.payment.features.charge;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.PaymentMethodData;
import dev.abone.payment.features.method.PaymentMethods;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.ProviderHalts;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentBuilder;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.rules.charge.ChargeRules;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.secret.Vault;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Identified;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The three steps of a charge: write it down, and once that has committed, send it and record the answer. */
@Singleton
public class Charges {
    private static final String UNRECORDED = """
            select where exists (select from payment where status = 'processing' and provider = $1 and not needs_review)
                      or exists (select from checkout where prompted and provider = $1)""";

    /** A charge that is written down, with the call that is to be made for it. */
    public record Written(Payment payment, ChargeCall call) {}

    private final Database database;
    private final LocalCustomerCopy customers;
    private final Vault vault;
    private final ChargeCounts counts;
    private final BuyerAddresses addresses;

    Charges(
            Database database,
            LocalCustomerCopy customers,
            Vault vault,
            ChargeCounts counts,
            BuyerAddresses addresses) {
        this.addresses = addresses;
        this.database = database;
        this.customers = customers;
        this.vault = vault;
        this.counts = counts;
    }

    Written writeDown(
            Tx tx, ProviderConnection provider, PaymentBuilder charge, PaymentMethod card, CustomerData buyer) {
        Payment sending = ChargeRules.sending(
                charge.method(CollectionMethod.CARD)
                        .paymentMethodId(card.id())
                        .provider(provider.name())
                        .build(),
                provider.timeouts(),
                BusinessClock.now());
        return new Written(Payments.create(tx, sending), call(sending, card, buyer));
    }

    /** The calls for charges that exist, by their ids. */
    Uni<Map<UUID, ChargeCall>> calls(Sql sql, List<Payment> charges) {
        return Uni.combine()
                .all()
                .unis(
                        sql.byIds(
                                PaymentMethods.TABLE,
                                charges.stream()
                                        .map(Payment::paymentMethodId)
                                        .filter(Objects::nonNull)
                                        .toList()),
                        sql.byIds(
                                CustomerCopy.TABLE,
                                charges.stream().map(Payment::customerId).toList()))
                .with((cards, buyers) -> charges.stream()
                        .collect(toMap(
                                Payment::id,
                                charge -> call(
                                        charge,
                                        cards.get(charge.paymentMethodId()),
                                        requireNonNull(buyers.get(charge.customerId()))))));
    }

    private ChargeCall call(Payment charge, @Nullable PaymentMethod card, CustomerData buyer) {
        String token = (card == null || card.sealedToken() == null || charge.status() != PaymentStatus.PROCESSING)
                ? null
                : vault.open(card.sealedToken(), card.id());
        return new ChargeCall(
                charge.id(),
                charge.invoiceId(),
                charge.amount(),
                token,
                charge.hold(),
                buyer,
                addresses.ofServer(),
                charge.providerPaymentId(),
                Duration.between(charge.createdAt(), BusinessClock.now()));
    }

    /** Sends the charges, and gives them as their answers leave them. */
    Uni<List<Payment>> send(ProviderConnection provider, List<Written> charges) {
        if (charges.isEmpty()) {
            return Unis.of(List.of());
        }
        List<ChargeCall> calls = charges.stream()
                .filter(charge -> charge.payment().sending().maySendAt(BusinessClock.now(), provider.timeouts()))
                .map(Written::call)
                .toList();
        return addresses
                .given(database, provider.name(), calls)
                .chain(addressed -> provider.adapter().chargeAll(addressed))
                .chain(outcomes -> database.transaction(tx -> record(
                                tx,
                                provider,
                                charges.stream().map(Written::payment).toList(),
                                outcomes)
                        .call(() -> ProviderHalts.follow(tx, provider, outcomes.values()))));
    }

    /** A charge that has no outcome among them has had no answer. */
    public Uni<List<Payment>> record(
            Tx tx, ProviderConnection provider, List<Payment> charges, Map<UUID, Outcome> outcomes) {
        tx.wake(ProviderWork.class);
        return lock(tx, charges).chain(current -> {
            List<Payment> answered = current.stream()
                    .map(charge -> answered(tx, provider, charge, outcomes.getOrDefault(charge.id(), Outcome.UNKNOWN)))
                    .toList();
            Map<UUID, Payment> before = Identified.byId(current);
            List<Payment> changed = answered.stream()
                    .filter(charge -> charge.status()
                            != requireNonNull(before.get(charge.id())).status())
                    .toList();
            return blockDeadCards(tx, changed)
                    .chain(() -> ChargeRequests.askAgainLater(tx, changed))
                    .replaceWith(answered);
        });
    }

    private Payment answered(Tx tx, ProviderConnection provider, Payment charge, Outcome outcome) {
        Payment after = ChargeRules.answered(charge, outcome, provider.account(), provider.timeouts(), tx.now());
        counts.count(tx, provider.name(), charge, after);
        return Payments.change(tx, charge, after);
    }

    /**
     * Locks the payment that a provider tells of, if it is Abone's and not another system's on the same account. While it may be one whose
     * success is not recorded yet, the provider is asked to tell again.
     */
    public Uni<List<Payment>> lockArrived(Tx tx, ProviderName provider, String providerPaymentId) {
        return tx.list(Payments.TABLE, "provider = $1 and provider_payment_id = $2", provider, providerPaymentId)
                .call(known -> (known.isEmpty()
                                ? tx.exists(UNRECORDED, provider)
                                : Unis.of(known.stream().anyMatch(payment -> payment.checkAt() != null)))
                        .invoke(early -> {
                            if (early) {
                                throw Problem.unavailable("The payment that this is about may not be recorded yet.");
                            }
                        }))
                .chain(known -> lock(
                        tx,
                        known.stream()
                                .filter(payment -> payment.status().hasArrived())
                                .toList()));
    }

    /** The charges as they are now, under their customers' locks. */
    public Uni<List<Payment>> lock(Tx tx, List<Payment> charges) {
        return customers
                .hold(tx, charges.stream().map(Payment::customerId).toList())
                .chain(() -> tx.lock(
                        Payments.TABLE, charges.stream().map(Payment::id).toList()))
                .map(current -> List.copyOf(current.values()));
    }

    public Uni<Payment> lock(Tx tx, UUID id) {
        return tx.getOwn(tx.caller(), Payments.TABLE, id)
                .chain(known -> lock(tx, List.of(known)))
                .map(locked -> locked.get(0));
    }

    private static Uni<?> blockDeadCards(Tx tx, List<Payment> charges) {
        Map<UUID, String> reasons = new HashMap<>();
        charges.stream()
                .filter(charge -> charge.decline() == Decline.HARD && charge.paymentMethodId() != null)
                .forEach(charge ->
                        reasons.put(requireNonNull(charge.paymentMethodId()), requireNonNull(charge.failureCode())));
        return tx.byIds(PaymentMethods.TABLE, reasons.keySet())
                .invoke(cards -> cards.values()
                        .forEach(card -> PaymentMethods.change(
                                tx, card, card.withBlockedReason(reasons.get(card.id())), PaymentMethodData.UPDATED)));
    }
}
