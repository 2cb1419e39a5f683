package dev.abone.payment.features.charge;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.event.ChargeRequest;
import dev.abone.payment.features.method.PaymentMethods;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentStatus;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.rules.charge.CardChoice;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.fault.BackOff;
import dev.abone.runtime.json.Json;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Queues the charges that dunning asks for, each in its provider's lane, so that no provider holds up the consumer. */
final class ChargeRequests {
    private static final String QUEUE = """
            insert into charge_request select * from json_populate_recordset(null::charge_request, $1::text::json)
            on conflict (invoice_id) do update
                set payment_method_id = excluded.payment_method_id, billing_run = excluded.billing_run, provider = excluded.provider""";

    /** After an invoice's first refusal, its second, and so on. */
    private static final BackOff AFTER_REFUSALS =
            BackOff.of("PT10S", "PT40S", "PT3M", "PT10M", "PT45M", "PT3H", "PT6H");

    private static final String REFUSALS =
            "select invoice_id, count(*) from payment where invoice_id = any($1) and status = 'cancelled' group by invoice_id";

    record Refusals(UUID invoiceId, int count) {}

    private ChargeRequests() {}

    static Uni<Void> queue(Tx tx, List<ChargeRequest> requests) {
        if (requests.isEmpty()) {
            return Unis.done();
        }
        tx.wake(ProviderWork.class);
        return methodsOf(tx, requests).chain(methods -> {
            Map<UUID, ObjectNode> latest = new LinkedHashMap<>();
            requests.forEach(request -> latest.put(
                    request.invoiceId(), Json.tree(request).put("provider", laneOf(cardFor(request, methods)))));
            return tx.execute(QUEUE, Json.write(latest.values()));
        });
    }

    /** An automatic charge that was called off has been no attempt, so it is asked for anew. */
    static Uni<Void> askAgain(Tx tx, List<Payment> charges) {
        return queue(tx, calledOff(charges));
    }

    /** The same where it was the provider that called it off, and may do so again. */
    static Uni<Void> askAgainLater(Tx tx, List<Payment> charges) {
        List<ChargeRequest> anew = calledOff(charges);
        return anew.isEmpty()
                ? Unis.done()
                : queue(tx, anew)
                        .chain(() -> tx.query(
                                Refusals.class,
                                REFUSALS,
                                anew.stream().map(ChargeRequest::invoiceId).toList()))
                        .chain(refusals -> putOff(tx, refusals));
    }

    private static Uni<Void> putOff(Tx tx, List<Refusals> refusals) {
        Map<Duration, List<UUID>> byPause = refusals.stream()
                .collect(groupingBy(
                        invoice -> AFTER_REFUSALS.pause(invoice.count() - 1), mapping(Refusals::invoiceId, toList())));
        return Unis.inTurn(
                byPause.entrySet(),
                same -> tx.execute(
                        "update charge_request set not_before = $2 where invoice_id = any($1)",
                        same.getValue(),
                        tx.now().plus(same.getKey())));
    }

    private static List<ChargeRequest> calledOff(List<Payment> charges) {
        return charges.stream()
                .filter(charge -> charge.status() == PaymentStatus.CANCELLED && charge.billingRun() != null)
                .map(charge -> new ChargeRequest(
                        Ids.next(),
                        charge.customerId(),
                        1,
                        requireNonNull(charge.invoiceId()),
                        charge.paymentMethodId(),
                        charge.billingRun()))
                .toList();
    }

    static Uni<Map<UUID, List<PaymentMethod>>> methodsOf(Tx tx, List<ChargeRequest> requests) {
        return tx.list(
                        PaymentMethods.TABLE,
                        "customer_id = any($1)",
                        requests.stream().map(ChargeRequest::customerId).toList())
                .map(methods -> methods.stream().collect(groupingBy(PaymentMethod::customerId)));
    }

    static Optional<PaymentMethod> cardFor(ChargeRequest request, Map<UUID, List<PaymentMethod>> methods) {
        return CardChoice.among(methods.getOrDefault(request.customerId(), List.of()), request.paymentMethodId());
    }

    static String laneOf(Optional<PaymentMethod> card) {
        return card.map(PaymentMethod::provider).map(ProviderName::code).orElse(ProviderWork.NO_PROVIDER);
    }
}
