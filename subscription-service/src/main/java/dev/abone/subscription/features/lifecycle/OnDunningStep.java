package dev.abone.subscription.features.lifecycle;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.DunningStep;
import dev.abone.contracts.event.EventType;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.subscription.rules.lifecycle.InvoiceOutcomeRules;
import dev.abone.subscription.storage.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class OnDunningStep implements Handler<DunningStep> {
    private final Timelines timelines;

    OnDunningStep(Timelines timelines) {
        this.timelines = timelines;
    }

    @Override
    public List<EventType<DunningStep>> types() {
        return List.of(DunningStep.PAST_DUE, DunningStep.PAUSE, DunningStep.SUSPEND, DunningStep.CANCEL);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<DunningStep>> events) {
        return timelines.applyEach(
                tx,
                events,
                event -> event.data().subscriptionId(),
                List.of(),
                (timeline, event) -> InvoiceOutcomeRules.dunned(timeline, event.data(), event.type()));
    }
}
