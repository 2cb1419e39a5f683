package dev.abone.subscription.features.forecast;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.peer.Forecast;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.fault.TransientFaults;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.forecast.ForecastQuestion;
import dev.abone.subscription.storage.Customers;
import dev.abone.subscription.storage.SentBills;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;

/** Has the invoice service run its rules on bills without storing them. Ask before the timeline is stored. */
@Singleton
public class Forecasts {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final InvoiceClient invoiceService;

    Forecasts(InvoiceClient invoiceService) {
        this.invoiceService = invoiceService;
    }

    public <T> Uni<T> of(Sql sql, ForecastQuestion<T> question) {
        return ofAll(sql, List.of(question)).map(answers -> answers.get(0));
    }

    /** This service goes on while that one is down, with estimates. */
    public <T> Uni<List<T>> ofAll(Sql sql, List<ForecastQuestion<T>> questions) {
        List<ForecastQuestion<T>> asked = questions.stream()
                .filter(question -> !question.orders().isEmpty())
                .toList();
        Uni<List<Forecast>> forecasts =
                asked.isEmpty() ? Unis.of(List.of()) : requests(sql, asked).chain(this::ask);
        return forecasts
                .map(Identified::byId)
                .map(byId -> questions.stream()
                        .map(question -> question.answer(byId))
                        .toList());
    }

    private Uni<List<Forecast>> ask(List<Forecast.Request> requests) {
        return invoiceService
                .forecast(requests)
                .ifNoItem()
                .after(PATIENCE)
                .fail()
                .onFailure(TransientFaults::isPassing)
                .recoverWithItem(List.of());
    }

    private static <T> Uni<List<Forecast.Request>> requests(Sql sql, List<ForecastQuestion<T>> questions) {
        List<Subscription> subscriptions = questions.stream()
                .map(question -> question.timeline().subscription())
                .toList();
        return Uni.combine()
                .all()
                .unis(
                        sql.byIds(
                                Customers.TABLE,
                                subscriptions.stream()
                                        .map(Subscription::customerId)
                                        .toList()),
                        SentBills.of(
                                        sql,
                                        subscriptions.stream()
                                                .map(Subscription::id)
                                                .toList(),
                                        questions.get(0).timeline().today())
                                .map(sent -> sent.stream()
                                        .collect(
                                                groupingBy(order -> order.bill().id()))))
                .with((customers, sent) -> questions.stream()
                        .map(question -> new Forecast.Request(
                                requireNonNull(customers.get(question.timeline()
                                                .subscription()
                                                .customerId()))
                                        .asEvent(),
                                sent.getOrDefault(
                                        question.timeline().subscription().id(), List.of()),
                                question.orders()))
                        .toList());
    }
}
