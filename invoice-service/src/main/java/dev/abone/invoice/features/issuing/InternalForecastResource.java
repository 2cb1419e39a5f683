package dev.abone.invoice.features.issuing;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.peer.Forecast;
import dev.abone.invoice.rules.billing.ForecastRules;
import dev.abone.invoice.rules.books.BookScope;
import dev.abone.invoice.rules.books.Books;
import dev.abone.invoice.storage.Bookkeeper;
import dev.abone.invoice.storage.IssueContextLoader;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.peer.Internal;
import dev.abone.values.entity.Identified;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;

/** Tells the subscription service what bills would come to, with their coupons, credits and tax. */
@Internal
@PermitAll
@Path("/internal/forecasts")
public class InternalForecastResource {
    private final Database database;

    InternalForecastResource(Database database) {
        this.database = database;
    }

    @POST
    public Uni<List<Forecast>> foresee(List<Forecast.Request> requests) {
        return database.snapshot(tx -> booksFor(tx, requests)
                .map(copy -> requests.stream()
                        .flatMap(request -> ForecastRules.of(copy, request, tx.today()).stream())
                        .toList()));
    }

    static Uni<Books> booksFor(Tx tx, List<Forecast.Request> requests) {
        BookScope scope = BookScope.of(requests.stream()
                .flatMap(request -> Stream.concat(request.sent().stream(), request.foreseen().stream()))
                .toList());
        Map<UUID, CustomerData> buyers = Identified.byId(
                requests.stream().map(Forecast.Request::customer).toList());
        return IssueContextLoader.load(tx, buyers, scope.currencies(), tx.today())
                .chain(day -> Bookkeeper.copy(tx, scope, day));
    }
}
