package dev.abone.dunning.features.cases;

import dev.abone.dunning.model.cases.CaseStep;
import dev.abone.dunning.model.cases.DunningCase;
import dev.abone.dunning.model.cases.LateFee;
import dev.abone.dunning.model.policy.Policy;
import dev.abone.dunning.rules.cases.DunningRules;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

@Schema(name = "DunningCase")
public record CaseView(
        UUID id,
        UUID invoiceId,
        String invoiceNumber,
        UUID customerId,
        @Nullable UUID subscriptionId,
        DunningCase.Status status,
        String policy,
        Currency currency,
        Money balance,
        LocalDate dueDate,
        int attempts,
        boolean cardBlocked,
        @Nullable LocalDate heldUntil,

        @Schema(description = "An import found it unpaid, and nothing is done until staff release it.")
        boolean awaitingRelease,

        @Nullable LocalDate pastDueOn,
        @Nullable LocalDate lastStepOn,
        @Nullable LocalDate nextActionOn,

        @Schema(description = "What is done on next_action_on, should the invoice stay unpaid.")
        List<CaseStep> next,

        List<CaseStep> history,
        List<LateFee> fees) {

    static CaseView of(DunningCase c, Function<String, Policy> policies) {
        List<CaseStep> next = DunningRules.next(c, policies.apply(c.policy()));
        return new CaseView(
                c.id(),
                c.id(),
                c.invoiceNumber(),
                c.customerId(),
                c.subscriptionId(),
                c.status(),
                c.policy(),
                c.currency(),
                c.balance(),
                c.dueDate(),
                c.attempts(),
                c.cardBlocked(),
                c.heldUntil(),
                c.awaitingRelease(),
                c.pastDueOn(),
                c.lastStepOn(),
                next.isEmpty() ? null : next.get(0).date(),
                next,
                c.history(),
                c.fees());
    }
}
