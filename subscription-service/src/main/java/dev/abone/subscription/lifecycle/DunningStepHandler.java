package dev.abone.subscription.lifecycle;

import dev.abone.common.db.Tx;
import dev.abone.common.event.CloudEvent;
import dev.abone.common.event.DunningStep;
import dev.abone.common.event.EventType;
import dev.abone.common.messaging.Handler;
import dev.abone.subscription.timeline.Timelines;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class DunningStepHandler implements Handler<DunningStep> {
    private final Timelines timelines;

    DunningStepHandler(Timelines timelines) {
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
                (timeline, event) -> Standing.dunned(timeline, event.data(), event.type()));
    }
}
