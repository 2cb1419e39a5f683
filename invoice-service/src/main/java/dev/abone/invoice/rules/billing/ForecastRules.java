package dev.abone.invoice.rules.billing;

import dev.abone.contracts.peer.BillOrder;
import dev.abone.contracts.peer.Forecast;
import dev.abone.invoice.rules.books.Books;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** A forecast is the real rule, run on books that are not stored. */
public final class ForecastRules {
    private ForecastRules() {}

    public static List<Forecast> of(Books copy, Forecast.Request request, LocalDate today) {
        List<Forecast> forecasts = new ArrayList<>();
        for (BillOrder order : request.sent()) {
            copy.turnTo(today);
            BillBooking.carryOut(copy, order).ifPresent(forecasts::add);
        }

        for (BillOrder order : request.foreseen()) {
            copy.turnTo(order.on());
            BillBooking.carryOut(copy, order).ifPresent(forecasts::add);
        }
        return forecasts;
    }
}
