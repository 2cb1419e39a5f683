package dev.abone.subscription.rules.forecast;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.peer.DryRun;
import dev.abone.contracts.peer.Forecast;
import dev.abone.subscription.model.billing.Bill;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.subscription.Amounts;
import dev.abone.subscription.rules.timeline.Timeline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Totals for every bill of the day, and the bills themselves for one page of subscriptions. */
public final class DryRunTally {
    private static final int PAGE = 1_000;

    private final DryRun.Request request;
    private final Map<Currency, Amounts> totals = new HashMap<>();
    private final List<Bill> shown = new ArrayList<>();
    private long count;
    private boolean more;

    public DryRunTally(DryRun.Request request) {
        this.request = request;
    }

    /** The day's bills of one subscription, at what their invoices will come to. */
    public static ForecastQuestion<List<Bill>> billsOn(Timeline timeline, LocalDate day) {
        Timeline then = timeline.rehearsedUntil(day);
        List<Bill> bills = then.newBills();
        return new ForecastQuestion<>(
                timeline,
                bills.isEmpty() ? List.of() : then.orders(),
                forecasts -> bills.stream()
                        .map(bill -> {
                            Forecast.Invoiced invoice = requireNonNull(
                                    requireNonNull(forecasts.get(bill.id())).invoice());
                            return bill.with()
                                    .subtotal(invoice.subtotal())
                                    .tax(invoice.tax())
                                    .total(invoice.subtotal().plus(invoice.tax()))
                                    .build();
                        })
                        .toList());
    }

    public void add(List<Bill> bills) {
        count += bills.size();
        bills.forEach(bill -> totals.merge(bill.currency(), new Amounts(bill.subtotal(), bill.tax()), Amounts::plus));
        if (bills.isEmpty()
                || (request.after() != null
                        && bills.get(0)
                                        .subscriptionId()
                                        .toString()
                                        .compareTo(request.after().toString())
                                <= 0)) {
            return;
        }
        if (shown.size() < PAGE) {
            shown.addAll(bills);
        } else {
            more = true;
        }
    }

    public List<UUID> customerIds() {
        return shown.stream().map(bill -> bill.request().customerId()).toList();
    }

    public DryRun result(Map<UUID, Customer> customers) {
        List<DryRun.Total> byCurrency = totals.entrySet().stream()
                .map(total -> new DryRun.Total(
                        total.getKey(),
                        total.getValue().subtotal(),
                        total.getValue().tax(),
                        total.getValue().total()))
                .sorted(comparing(total -> total.currency().getCurrencyCode()))
                .toList();
        List<DryRun.ForeseenBill> bills = shown.stream()
                .map(bill -> foreseen(
                        bill, requireNonNull(customers.get(bill.request().customerId()))))
                .toList();
        return new DryRun(
                request.date(),
                true,
                count,
                byCurrency,
                bills,
                more ? shown.get(shown.size() - 1).subscriptionId() : null);
    }

    private static DryRun.ForeseenBill foreseen(Bill bill, Customer customer) {
        BillData request = bill.request();
        return new DryRun.ForeseenBill(
                bill.subscriptionId(),
                customer.id(),
                customer.name(),
                request.kind(),
                request.period(),
                request.dueDate(),
                bill.currency(),
                bill.subtotal(),
                bill.tax(),
                bill.total());
    }
}
