package dev.abone.invoice.storage;

import static java.util.stream.Collectors.toMap;

import dev.abone.invoice.model.currency.Bulletin;
import dev.abone.invoice.model.currency.ExchangeRate;
import dev.abone.invoice.model.currency.RateSource;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

public final class Rates {
    public static final Table<ExchangeRate> TABLE = Table.of("exchange_rate", ExchangeRate.class);

    /** Of two that take effect on one day, one entered by hand wins. */
    private static final String LATEST = """
            select r.* from unnest($1::text[]) wanted (currency), lateral (
                select * from exchange_rate where currency = wanted.currency and effective_from <= $2
                    and base_currency = (select base_currency from company)
                order by effective_from desc, source = 'manual' desc, id desc limit 1) r""";

    /** What reading a bank's file came to. A rate that is known already is not stored again. */
    public record RateImport(RateSource source, LocalDate firstDate, LocalDate lastDate, int rates, int stored) {}

    private Rates() {}

    public static Uni<Map<Currency, ExchangeRate>> on(Sql sql, LocalDate day, Set<Currency> currencies) {
        if (currencies.isEmpty()) {
            return Unis.of(Map.of());
        }
        return sql.query(ExchangeRate.class, LATEST, currencies, day)
                .map(rates -> rates.stream().collect(toMap(ExchangeRate::currency, rate -> rate)));
    }

    public static Uni<RateImport> store(Tx tx, List<Bulletin> bulletins) {
        TreeSet<LocalDate> dates =
                new TreeSet<>(bulletins.stream().map(Bulletin::date).toList());
        return tx.only(BusinessSettings.COMPANY)
                .map(company -> bulletins.stream()
                        .flatMap(bulletin -> bulletin.ratesIn(company.baseCurrency()).stream())
                        .toList())
                .chain(rates -> put(tx, rates)
                        .map(stored -> new RateImport(
                                bulletins.get(0).source(), dates.first(), dates.last(), rates.size(), stored.size())));
    }

    /** Adds or corrects rates, and gives those that were not known so. Issued invoices keep the rate they have. */
    public static Uni<List<ExchangeRate>> put(Tx tx, List<ExchangeRate> rates) {
        List<String> dates =
                rates.stream().map(rate -> rate.date().toString()).distinct().toList();
        return tx.lock("exchange-rates")
                .chain(() -> tx.list(TABLE, "date = any($1::text[]::date[])", dates))
                .map(kept -> {
                    Map<List<Object>, ExchangeRate> known =
                            new HashMap<>(kept.stream().collect(toMap(Rates::key, rate -> rate)));
                    List<ExchangeRate> stored = new ArrayList<>();
                    for (ExchangeRate rate : rates) {
                        ExchangeRate before = known.get(key(rate));
                        if (before == null || before.rate().compareTo(rate.rate()) != 0) {
                            ExchangeRate after = before == null
                                    ? tx.create(TABLE, rate, "exchange_rate.created")
                                    : tx.change(TABLE, before, before.withRate(rate.rate()), "exchange_rate.updated");
                            known.put(key(rate), after);
                            stored.add(after);
                        }
                    }
                    return stored;
                });
    }

    private static List<Object> key(ExchangeRate rate) {
        return List.of(rate.currency(), rate.baseCurrency(), rate.date(), rate.source());
    }
}
