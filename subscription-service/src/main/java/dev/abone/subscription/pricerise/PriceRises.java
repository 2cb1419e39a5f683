package dev.abone.subscription.pricerise;

import static java.util.Comparator.comparing;

import dev.abone.common.event.SubscriptionData;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.timeline.Agenda;
import dev.abone.subscription.timeline.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public final class PriceRises {
    private PriceRises() {}

    public static void schedule(Timeline timeline, PriceRise rise) {
        Subscription subscription = timeline.subscription();
        List<PriceRise> rises = Stream.concat(subscription.priceRises().stream(), Stream.of(rise))
                .sorted(comparing(PriceRise::from))
                .toList();
        timeline.change(subscription.withPriceRises(rises), SubscriptionData.UPDATED);
    }

    public static Optional<Agenda.Step> nextStep(Timeline timeline) {
        Subscription s = timeline.subscription();
        return s.priceRises().stream()
                .findFirst()
                .map(rise -> new Agenda.Step(
                        rise.from(),
                        () -> timeline.changeTerms(
                                s.with()
                                        .items(rise.applyTo(s.items()))
                                        .priceRises(List.copyOf(s.priceRises()
                                                .subList(1, s.priceRises().size())))
                                        .build(),
                                rise.note(),
                                rise.from())));
    }

    /** The subscription at the prices that the rise would give it, for a preview. */
    static Subscription raised(Subscription subscription, PriceRise rise) {
        return subscription.withItems(rise.applyTo(subscription.items())).derived();
    }
}
