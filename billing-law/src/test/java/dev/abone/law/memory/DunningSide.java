package dev.abone.law.memory;

import dev.abone.contracts.event.DunningStep;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.dunning.model.cases.DunningCase;
import dev.abone.dunning.model.policy.LastStep;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.dunning.rules.cases.DunningRules;
import dev.abone.runtime.json.Json;
import dev.abone.values.entity.Ids;
import dev.abone.values.time.Dates;
import java.time.Instant;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** The dunning service's cases for one customer. What it decides is handed on as its events would be. */
final class DunningSide {
    /** Asks for an invoice's card to be tried. */
    record Attempt(UUID invoiceId) {}

    record Step(DunningStep step, String type) {}

    record Handover(UUID invoiceId) {}

    private final Map<UUID, DunningCase> cases = new LinkedHashMap<>();
    private final Policy policy;
    private final Predicate<UUID> isOffer;
    private final Consumer<Object> publish;

    DunningSide(String policyJson, Predicate<UUID> isOffer, Consumer<Object> publish) {
        this.policy = Json.read(policyJson.replace('\'', '"'), Policy.class);
        this.isOffer = isOffer;
        this.publish = publish;
    }

    void hear(InvoiceData invoice, LocalDate today) {
        DunningCase known = cases.get(invoice.id());
        if (known != null || invoice.balance().isPositive()) {
            advance(known == null ? DunningCase.open(invoice, Instant.EPOCH) : known.following(invoice), today);
        }
    }

    void newCard(LocalDate today) {
        List.copyOf(cases.values()).stream()
                .filter(one -> one.status() == DunningCase.Status.OPEN && one.attemptedThrough() != null)
                .forEach(one -> advance(one.withNewCard(Ids.next()), today));
    }

    void startDay(LocalDate today) {
        List.copyOf(cases.values()).stream()
                .filter(one -> Dates.reached(one.nextActionOn(), today))
                .forEach(one -> advance(one, today));
    }

    private void advance(DunningCase before, LocalDate today) {
        DunningRules.Decision decision = DunningRules.decide(
                before.offer() == null ? before.withOffer(isOffer.test(before.id())) : before, policy, today, true);
        DunningCase c = decision.after();
        cases.put(c.id(), c);
        DunningStep step = new DunningStep(c.id(), c.customerId(), 1, c.subscriptionId(), c.invoiceNumber());
        if (decision.charge()) {
            publish.accept(new Attempt(c.id()));
        }
        if (decision.pastDue() && c.subscriptionId() != null) {
            publish.accept(new Step(step, DunningStep.PAST_DUE.name()));
        }
        decision.fees()
                .forEach(fee -> publish.accept(new BillOrder(BillOrder.Kind.INVOICE, fee.billFor(c), today, null)));
        if (decision.lastStep() && policy.lastStep() == LastStep.COLLECTIONS) {
            publish.accept(new Handover(c.id()));
        } else if (decision.lastStep() && c.subscriptionId() != null) {
            EventType<DunningStep> type = switch (policy.lastStep()) {
                case PAUSE -> DunningStep.PAUSE;
                case SUSPEND -> DunningStep.SUSPEND;
                default -> DunningStep.CANCEL;
            };
            publish.accept(new Step(step, type.name()));
        }
    }
}
