package dev.abone.subscription.rules.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.model.subscription.SubscriptionStatus;
import dev.abone.subscription.rules.timeline.Agenda;
import dev.abone.subscription.rules.timeline.Timeline;
import java.time.LocalDate;
import java.util.Optional;

public final class TrialRules {
    /** subscription.trial_ending is sent when this many days are left. */
    private static final int NOTICE_DAYS = 3;

    private TrialRules() {}

    public static Optional<Agenda.Step> nextStep(Timeline timeline) {
        Subscription s = timeline.subscription();
        if (s.status() != SubscriptionStatus.TRIALING) {
            return Optional.empty();
        }
        LocalDate over = requireNonNull(s.trialEnd()).plusDays(1);
        if (!s.trialEndingAnnounced() && over.isAfter(timeline.today())) {
            return Optional.of(new Agenda.Step(
                    over.minusDays(NOTICE_DAYS),
                    () -> timeline.change(s.withTrialEndingAnnounced(true), SubscriptionData.TRIAL_ENDING)));
        }
        return Optional.of(new Agenda.Step(
                over, () -> timeline.change(s.withStatus(SubscriptionStatus.ACTIVE), SubscriptionData.ACTIVATED)));
    }
}
