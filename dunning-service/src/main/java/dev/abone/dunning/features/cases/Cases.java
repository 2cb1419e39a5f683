package dev.abone.dunning.features.cases;

import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.client.PaymentClient;
import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.CaseData;
import dev.abone.contracts.event.ChargeRequest;
import dev.abone.contracts.event.DunningStep;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.InvoiceStep;
import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.dunning.features.mail.Letter;
import dev.abone.dunning.features.mail.MailQueue;
import dev.abone.dunning.model.cases.DunningCase;
import dev.abone.dunning.model.cases.Payer;
import dev.abone.dunning.model.policy.LastStep;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.dunning.rules.cases.DunningRules;
import dev.abone.dunning.storage.PolicyRepository;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes the steps that are due on cases that have just changed or whose day has come, and stores them. */
@Singleton
class Cases {
    static final Table<DunningCase> TABLE = Table.of(
            "dunning_case",
            DunningCase.class,
            "invoice_version",
            "subscription_version",
            "attempted_through",
            "reminded_through",
            "fined_through",
            "history",
            "retry_now");
    static final Table<Payer> PAYERS = Table.of("payer", Payer.class);

    private final SubscriptionClient subscriptionService;
    private final PaymentClient paymentService;
    private final MailQueue mail;

    Cases(SubscriptionClient subscriptionService, PaymentClient paymentService, MailQueue mail) {
        this.mail = mail;
        this.subscriptionService = subscriptionService;
        this.paymentService = paymentService;
    }

    static Uni<Map<UUID, DunningCase>> lockOpenOf(Tx tx, List<UUID> customerIds) {
        return tx.list(TABLE, "customer_id = any($1) and status = 'open' order by id for no key update", customerIds)
                .map(Identified::byId);
    }

    /** {@code stored} holds the locked rows; a case that is not among them is new. */
    Uni<Void> advance(Tx tx, Map<UUID, DunningCase> stored, Collection<DunningCase> cases) {
        if (cases.isEmpty()) {
            return Unis.done();
        }
        return PolicyRepository.byCode(tx)
                .chain(policies -> withOffersKnown(cases, policies)
                        .chain(known -> debtsOf(known, policies, tx.today())
                                .map(debts -> known.stream()
                                        .flatMap(c -> advance(
                                                tx,
                                                stored.get(c.id()),
                                                c,
                                                policies.apply(c.policy()),
                                                debts.get(c.id()))
                                                .stream())
                                        .toList())))
                .chain(reminders -> mail.add(tx, reminders));
    }

    /** An offer draws no late fee. Under a policy that has one, the subscription service is asked which invoices are offers. */
    private Uni<Collection<DunningCase>> withOffersKnown(
            Collection<DunningCase> cases, Function<String, Policy> policies) {
        Set<UUID> unknown = cases.stream()
                .filter(c -> c.offer() == null
                        && c.status() == DunningCase.Status.OPEN
                        && !policies.apply(c.policy()).lateFees().isEmpty())
                .map(DunningCase::id)
                .collect(toSet());
        if (unknown.isEmpty()) {
            return Unis.of(cases);
        }
        return subscriptionService
                .offersAmong(List.copyOf(unknown))
                .map(offers -> cases.stream()
                        .map(c -> unknown.contains(c.id()) ? c.withOffer(offers.contains(c.id())) : c)
                        .toList());
    }

    /** Events may lag, so before a retry, a reminder, a fee or a last step the owners of the money are asked. */
    private Uni<Map<UUID, InvoiceDebt>> debtsOf(
            Collection<DunningCase> cases, Function<String, Policy> policies, LocalDate today) {
        List<UUID> ids = cases.stream()
                .filter(c -> DunningRules.needsConfirming(c, policies.apply(c.policy()), today))
                .map(DunningCase::id)
                .toList();
        if (ids.isEmpty()) {
            return Unis.of(Map.of());
        }
        return paymentService.debts(ids).map(Identified::byId);
    }

    /** Gives the reminder to send, if one is due. A charge that waits through the business's own fault holds its case for the day. */
    private static Optional<Letter> advance(
            Tx tx, @Nullable DunningCase stored, DunningCase current, Policy policy, @Nullable InvoiceDebt debt) {
        boolean confirmedUnpaid = debt != null && debt.owed().isPositive() && debt.hold() == null;
        boolean ourFault = debt != null && InvoiceDebt.PROVIDER_REFUSES.equals(debt.hold());
        DunningRules.Decision decision = DunningRules.decide(
                ourFault ? current.withHeldUntil(tx.today()) : current, policy, tx.today(), confirmedUnpaid);
        DunningCase c = stored == null
                ? tx.create(TABLE, decision.after(), "dunning_case.opened")
                : tx.change(
                        TABLE,
                        stored,
                        decision.after(),
                        decision.after().status() == DunningCase.Status.OPEN
                                ? "dunning_case.updated"
                                : "dunning_case.closed");
        if (decision.charge()) {
            UUID card = c.newCardId() != null ? c.newCardId() : c.paymentMethodId();
            tx.publish(
                    ChargeRequest.REQUESTED,
                    new ChargeRequest(Ids.next(), c.customerId(), 1, c.id(), card, tx.today()));
        }
        if (decision.pastDue()) {
            askSubscription(tx, c, DunningStep.PAST_DUE);
        }
        decision.fees().forEach(fee -> tx.publish(BillData.LATE_FEE_DUE, fee.billFor(c)));
        if (decision.lastStep()) {
            takeLastStep(tx, c, policy.lastStep());
            tx.publish(
                    CaseData.EXHAUSTED,
                    new CaseData(
                            c.id(),
                            c.customerId(),
                            c.version(),
                            c.subscriptionId(),
                            c.invoiceNumber(),
                            c.policy(),
                            c.attempts()));
        }
        return Optional.ofNullable(decision.reminder())
                .map(reminder -> Letter.chasing(
                        reminder.template(),
                        c.customerId(),
                        c.id(),
                        c.invoiceNumber(),
                        c.balance(),
                        c.dueDate(),
                        tx.today()));
    }

    private static void takeLastStep(Tx tx, DunningCase c, LastStep step) {
        switch (step) {
            case PAUSE -> askSubscription(tx, c, DunningStep.PAUSE);
            case SUSPEND -> askSubscription(tx, c, DunningStep.SUSPEND);
            case CANCEL -> askSubscription(tx, c, DunningStep.CANCEL);
            case COLLECTIONS ->
                tx.publish(
                        InvoiceStep.COLLECTIONS,
                        new InvoiceStep(c.id(), c.customerId(), c.version(), "Dunning has run its course"));
            case NOTHING -> {}
        }
    }

    private static void askSubscription(Tx tx, DunningCase c, EventType<DunningStep> step) {
        if (c.subscriptionId() != null) {
            tx.publish(
                    step, new DunningStep(c.id(), c.customerId(), c.version(), c.subscriptionId(), c.invoiceNumber()));
        }
    }
}
