package dev.abone.subscription.rules.billing;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BilledDays;
import dev.abone.contracts.event.FreeDays;
import dev.abone.subscription.model.cadence.Slot;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A calendar period stays a whole month, so its extension is a discount on the next one. It is never paid out. */
public final class FreeDayLines {
    private FreeDayLines() {}

    /** They are worth the price a day that is paid today. */
    public static PendingLine of(Timeline timeline, Slot current, int days) {
        Subscription subscription = timeline.subscription();
        int ofDays = Math.toIntExact(current.period().days());
        List<BilledDays> paid = timeline.billedPeriod(current.number()).stream()
                .flatMap(period -> UnusedDays.coverageOf(timeline, period).stream())
                .filter(coverage -> coverage.charge() > 0
                        && !coverage.superseded()
                        && coverage.days().contains(timeline.today()))
                .map(coverage -> coverage.billed(coverage.days(), null))
                .toList();
        Money worth = subscription
                .itemsAmount()
                .plus(subscription.addOnsAmount())
                .fraction(days, ofDays)
                .withinLimit("days");
        return line(worth.negate(), new FreeDays(days, ofDays, paid), current.number() + 1);
    }

    /** Takes those that a period's invoice has room for. The others wait for the next. */
    static List<PendingLine> takeFor(Timeline timeline, Slot slot) {
        List<PendingLine> waiting = timeline.takePendingLines(
                line -> line.isFreeDays() && requireNonNull(line.periodNumber()) <= slot.number());
        List<PendingLine> taken =
                upTo(waiting, waiting.isEmpty() ? 0 : daysOf(waiting.get(0)).ofDays());
        for (int i = 0; i < waiting.size(); i++) {
            int left = daysOf(waiting.get(i)).days()
                    - (i < taken.size() ? daysOf(taken.get(i)).days() : 0);
            timeline.addPendingLines(left == 0 ? List.of() : List.of(part(waiting.get(i), left)));
        }
        return taken;
    }

    /** As many of the lines' free days as fit in that many days. */
    public static List<PendingLine> upTo(List<PendingLine> lines, long days) {
        List<PendingLine> taken = new ArrayList<>();
        long room = days;
        for (PendingLine line : lines) {
            if (line.isFreeDays() && room > 0) {
                int some = (int) Math.min(room, daysOf(line).days());
                taken.add(part(line, some));
                room -= some;
            }
        }
        return taken;
    }

    private static PendingLine part(PendingLine line, int days) {
        FreeDays all = daysOf(line);
        return line(
                line.line().amount().fraction(days, all.days()),
                new FreeDays(days, all.ofDays(), all.pricedAs()),
                line.periodNumber());
    }

    private static PendingLine line(Money amount, FreeDays free, @Nullable Integer fromPeriod) {
        return new PendingLine(
                new BillData.Line(
                        "Süre uzatımı / Extension: " + free.days(),
                        BigDecimal.ONE,
                        amount,
                        amount,
                        null,
                        null,
                        null,
                        free),
                null,
                fromPeriod);
    }

    private static FreeDays daysOf(PendingLine line) {
        return requireNonNull(line.line().freeDays());
    }
}
