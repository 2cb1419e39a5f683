package dev.abone.subscription.lifecycle;

import static java.util.Objects.requireNonNull;

import dev.abone.common.event.SubscriptionData;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.contract.SubscriptionStatus;
import dev.abone.subscription.timeline.Agenda;
import dev.abone.subscription.timeline.Timeline;
import java.time.LocalDate;
import java.util.Optional;

public final class Trials {
    /** subscription.trial_ending is sent when this many days are left. */
    private static final int NOTICE_DAYS = 3;

    private Trials() {}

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
