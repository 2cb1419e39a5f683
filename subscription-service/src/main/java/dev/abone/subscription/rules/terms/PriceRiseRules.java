package dev.abone.subscription.rules.terms;

import static java.util.Comparator.comparing;

import dev.abone.contracts.event.SubscriptionData;
import dev.abone.subscription.model.subscription.PriceRise;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Agenda;
import dev.abone.subscription.rules.timeline.Timeline;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

public final class PriceRiseRules {
    private PriceRiseRules() {}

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
    public static Subscription raised(Subscription subscription, PriceRise rise) {
        return subscription.withItems(rise.applyTo(subscription.items())).derived();
    }
}
