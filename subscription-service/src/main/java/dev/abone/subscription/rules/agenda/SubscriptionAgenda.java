package dev.abone.subscription.rules.agenda;

import dev.abone.subscription.rules.lifecycle.CancellationRules;
import dev.abone.subscription.rules.lifecycle.PauseRules;
import dev.abone.subscription.rules.lifecycle.StartRules;
import dev.abone.subscription.rules.lifecycle.TrialRules;
import dev.abone.subscription.rules.terms.AddOnRules;
import dev.abone.subscription.rules.terms.CouponRules;
import dev.abone.subscription.rules.terms.PlanChangeRules;
import dev.abone.subscription.rules.terms.PriceRiseRules;
import dev.abone.subscription.rules.timeline.Agenda;
import java.util.List;

/** Every rule that time sets off. A new one is a line here. */
public final class SubscriptionAgenda {
    public static final Agenda ALL_STEPS = new Agenda(List.of(
            CancellationRules::nextStep,
            StartRules::nextStep,
            TrialRules::nextStep,
            CouponRules::nextStep,
            PauseRules::nextStep,
            PlanChangeRules::nextStep,
            PriceRiseRules::nextStep,
            AddOnRules::nextStep,
            NextPeriodRules::nextStep));

    private SubscriptionAgenda() {}
}
