package dev.abone.subscription.rules.forecast;

import static java.util.Objects.requireNonNullElseGet;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.contracts.peer.Forecast;
import dev.abone.subscription.model.billing.BillKind;
import dev.abone.subscription.model.subscription.Amounts;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.billing.BillingRules;
import dev.abone.subscription.rules.billing.PricingRules;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A question about money that only the invoice service can answer, as it owns coupons, taxes and what is left of each line.
 *
 * @param orders what would be asked of it
 * @param reading makes the answer from what each bill would come to
 */
public record ForecastQuestion<T>(Timeline timeline, List<BillOrder> orders, Function<Map<UUID, Forecast>, T> reading) {

    /** What the lines would come to on an invoice of their own, today. */
    public static ForecastQuestion<Forecast> ofLines(Timeline timeline, BillKind kind, List<PendingLine> lines) {
        BillOrder order = BillingRules.orderFor(timeline, kind, lines);
        return new ForecastQuestion<>(
                timeline,
                lines.isEmpty()
                        ? List.of()
                        : Stream.concat(timeline.orders().stream(), Stream.of(order))
                                .toList(),
                forecasts ->
                        forecasts.getOrDefault(order.bill().invoiceId(), estimate(timeline.subscription(), order)));
    }

    /** The subscription, with each waiting credit at what it is worth now. Those that have come to nothing are left out. */
    public static ForecastQuestion<Subscription> withCreditsValued(Timeline timeline) {
        List<PendingLine> waiting = timeline.subscription().pendingLines();
        return ofLines(timeline, BillKind.FINAL, waiting)
                .map(forecast -> timeline.subscription()
                        .withPendingLines(IntStream.range(0, waiting.size())
                                .filter(i -> waiting.get(i).isCharge()
                                        || !forecast.lines().get(i).isZero())
                                .mapToObj(i -> waiting.get(i).isCharge()
                                        ? waiting.get(i)
                                        : waiting.get(i)
                                                .withLine(waiting.get(i)
                                                        .line()
                                                        .worth(forecast.lines().get(i))))
                                .toList()));
    }

    public <R> ForecastQuestion<R> map(Function<T, R> then) {
        return new ForecastQuestion<>(timeline, orders, reading.andThen(then));
    }

    /** A bill that has no forecast, as the invoice service is down, is estimated. */
    public T answer(Map<UUID, Forecast> forecasts) {
        Map<UUID, Forecast> all = new HashMap<>();
        for (BillOrder order : orders) {
            UUID id = order.bill().invoiceId();
            if (order.kind() != BillOrder.Kind.WITHDRAW) {
                all.put(id, requireNonNullElseGet(forecasts.get(id), () -> estimate(timeline.subscription(), order)));
            }
        }
        timeline.openBills()
                .forEach(bill ->
                        Optional.ofNullable(forecasts.get(bill.id())).ifPresent(sent -> all.put(bill.id(), sent)));
        return reading.apply(all);
    }

    private static Forecast estimate(Subscription subscription, BillOrder order) {
        Currency currency = subscription.currency();
        List<BillData.Line> lines = order.bill().lines();
        List<BillData.Line> charges = lines.stream()
                .filter(line -> line.isCharge() || line.freeDays() != null)
                .toList();
        Money listed = Money.sum(currency, charges, line -> line.amount().atLeastZero());
        Money charge =
                subscription.taxed(PricingRules.estimate(subscription, charges)).subtotal();
        Money priced = PricingRules.estimate(subscription, lines);
        Amounts net = subscription.taxed(priced);
        Amounts invoiced = subscription.taxed(priced.atLeastZero());
        return new Forecast(
                order.bill().invoiceId(),
                currency,
                charge,
                subscription.taxed(listed).subtotal().minus(charge),
                charge.minus(net.subtotal()),
                net.tax(),
                lines.stream().map(BillData.Line::amount).toList(),
                order.kind() == BillOrder.Kind.CREDIT
                        ? null
                        : new Forecast.Invoiced(invoiced.subtotal(), invoiced.tax()));
    }
}
