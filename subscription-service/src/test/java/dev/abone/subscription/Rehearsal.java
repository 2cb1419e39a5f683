package dev.abone.subscription;

import dev.abone.common.json.Json;
import dev.abone.common.time.Dates;
import dev.abone.common.value.CollectionMethod;
import dev.abone.common.value.Identified;
import dev.abone.common.value.Ids;
import dev.abone.subscription.contract.NewSubscription;
import dev.abone.subscription.contract.Presets;
import dev.abone.subscription.contract.Subscription;
import dev.abone.subscription.schedule.Schedule;
import dev.abone.subscription.timeline.Agenda;
import dev.abone.subscription.timeline.Bill;
import dev.abone.subscription.timeline.Change;
import dev.abone.subscription.timeline.Policy;
import dev.abone.subscription.timeline.Surroundings;
import dev.abone.subscription.timeline.Timeline;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A subscription lived through in memory, a day at a time, the way the billing day and requests treat it. */
public final class Rehearsal {
    private static final Surroundings CONTRACT = new Surroundings(new Policy("contract", 0), null);

    private final List<Change> changes = new ArrayList<>();
    private Timeline timeline;

    private Rehearsal(Timeline timeline) {
        this.timeline = timeline;
        Agenda.catchUp(timeline);
    }

    public static Subscription subscription(String today, String fields) {
        String items = fields.contains("items") ? "" : ", 'items': [{'description': 'Alarm', 'unit_price': 1000}]";
        NewSubscription input = Json.read(
                ("{'customer_id': '" + Ids.next() + "', " + fields + items + "}").replace('\'', '"'),
                NewSubscription.class);
        return Presets.apply(
                input,
                Currency.getInstance("TRY"),
                Optional.empty(),
                collection -> BigDecimal.valueOf(collection == CollectionMethod.CARD ? 20 : 0),
                LocalDate.parse(today),
                Instant.EPOCH);
    }

    public static Rehearsal of(String today, String fields) {
        return new Rehearsal(Timeline.start(subscription(today, fields), CONTRACT, LocalDate.parse(today)));
    }

    /** The rules are run only on the days that the bookmark names, as the billing day would. */
    public Rehearsal until(LocalDate day) {
        while (Dates.reached(timeline.subscription().nextRunOn(), day)) {
            reloadOn(timeline.subscription().nextRunOn());
        }
        reloadOn(day);
        return this;
    }

    public Rehearsal until(String day) {
        return until(LocalDate.parse(day));
    }

    public Rehearsal then(Consumer<Timeline> rule) {
        rule.accept(timeline);
        Agenda.catchUp(timeline);
        return this;
    }

    public Timeline timeline() {
        return timeline;
    }

    /** Every bill so far, as it now stands. */
    public List<Bill> bills() {
        return List.copyOf(Identified.byId(Stream.concat(changes.stream(), timeline.changes().stream())
                        .filter(Change.OfBill.class::isInstance)
                        .map(change -> ((Change.OfBill) change).after())
                        .toList())
                .values());
    }

    /** The first periods, as "start due status total". */
    public List<String> schedule(int count) {
        return Schedule.of(timeline).stream()
                .limit(count)
                .map(p -> p.start() + " " + p.dueDate() + " " + p.status().code() + " "
                        + p.total().amount())
                .toList();
    }

    private void reloadOn(LocalDate day) {
        List<Bill> bills = bills();
        changes.addAll(timeline.changes());
        timeline = new Timeline(timeline.subscription(), timeline.surroundings(), timeline.periods(), bills, day);
        Agenda.catchUp(timeline);
    }
}
