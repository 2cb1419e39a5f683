package dev.abone.subscription.rules.lifecycle;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Agenda;
import dev.abone.subscription.rules.timeline.Timeline;
import java.util.Optional;

/** A subscription counts in MRR from its start date. */
public final class StartRules {
    private StartRules() {}

    public static Optional<Agenda.Step> nextStep(Timeline timeline) {
        Subscription s = timeline.subscription();
        return s.started()
                ? Optional.empty()
                : Optional.of(new Agenda.Step(
                        s.startDate(),
                        () -> timeline.change(s.withStarted(true), SubscriptionData.UPDATED, s.startDate())));
    }
}
