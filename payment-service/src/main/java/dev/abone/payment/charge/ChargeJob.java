package dev.abone.payment.charge;

import static java.util.stream.Collectors.groupingBy;

import dev.abone.common.db.Database;
import dev.abone.common.db.Tx;
import dev.abone.common.event.ChargeRequest;
import dev.abone.common.job.Job;
import dev.abone.common.job.Steps;
import dev.abone.common.money.Money;
import dev.abone.common.peer.InvoiceDebt;
import dev.abone.common.value.CollectionMethod;
import dev.abone.payment.debt.Debts;
import dev.abone.payment.method.PaymentMethod;
import dev.abone.payment.method.PaymentMethods;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import dev.abone.payment.receipt.Payment;
import dev.abone.payment.receipt.PaymentBuilder;
import dev.abone.payment.receipt.Payments;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** Makes the charges that are queued, a batch at a time. A request waits while its invoice has a charge in flight. */
@Singleton
class ChargeJob implements Job.Counted {
    private static final int BATCH = 500;
    private static final String READY =
            "not exists (select from payment p where p.invoice_id = r.invoice_id and p.status = 'processing')";
    private static final String CLAIM = """
            delete from charge_request where id = any(array(
                select id from charge_request r where %s order by id limit %d for update skip locked))
            returning *""".formatted(READY, BATCH);
    private static final Outcome.Declined NO_CARD = new Outcome.Declined(Decline.HARD, "no_usable_card");

    private final Database database;
    private final Debts debts;
    private final Charges charges;

    ChargeJob(Database database, Debts debts, Charges charges) {
        this.database = database;
        this.debts = debts;
        this.charges = charges;
    }

    private record Batch(int claimed, List<Charges.Written> written) {}

    @Override
    public Uni<Boolean> step() {
        return database.transaction(tx -> tx.query(ChargeRequest.class, CLAIM).chain(claimed -> writeDown(tx, claimed)))
                .call(batch -> charges.send(batch.written()))
                .map(batch -> batch.claimed() > 0);
    }

    /** A charge that waits for staff is no longer the system's work. */
    @Override
    public Uni<Long> pending() {
        return database.number("select (select count(*) from charge_request r where " + READY + ")"
                + " + (select count(*) from payment where status = 'processing' and not needs_review)");
    }

    private Uni<Batch> writeDown(Tx tx, List<ChargeRequest> requests) {
        if (requests.isEmpty()) {
            return Steps.of(new Batch(0, List.of()));
        }
        List<UUID> customerIds =
                requests.stream().map(ChargeRequest::customerId).toList();
        return debts.lock(tx, requests.stream().map(ChargeRequest::invoiceId).toList())
                .chain(owed -> tx.list(PaymentMethods.TABLE, "customer_id = any($1)", customerIds)
                        .map(methods -> decide(tx, requests, owed, methods)));
    }

    private Batch decide(
            Tx tx, List<ChargeRequest> requests, Map<UUID, InvoiceDebt> owed, List<PaymentMethod> methods) {
        Map<UUID, List<PaymentMethod>> methodsOf = methods.stream().collect(groupingBy(PaymentMethod::customerId));
        List<Charges.Written> written = new ArrayList<>();
        for (ChargeRequest request : requests) {
            InvoiceDebt debt = owed.get(request.invoiceId());
            if (debt != null && debt.owed().isPositive() && !debt.chargeInFlight()) {
                attempt(tx, request, debt.owed(), methodsOf.getOrDefault(request.customerId(), List.of()))
                        .ifPresent(written::add);
            }
        }
        return new Batch(requests.size(), written);
    }

    private Optional<Charges.Written> attempt(Tx tx, ChargeRequest request, Money amount, List<PaymentMethod> methods) {
        PaymentBuilder charge = Payment.of(request.customerId(), request.invoiceId(), amount, tx.today(), tx.now())
                .method(CollectionMethod.CARD)
                .billingRun(request.billingRun());
        Optional<PaymentMethod> card = CardChoice.among(methods, request.paymentMethodId());
        if (card.isEmpty() && CardChoice.expectsACard(methods, request.paymentMethodId())) {
            Payments.create(tx, ChargeRules.declined(charge.build(), NO_CARD));
        }
        return card.map(chosen -> charges.writeDown(tx, charge, chosen));
    }
}
