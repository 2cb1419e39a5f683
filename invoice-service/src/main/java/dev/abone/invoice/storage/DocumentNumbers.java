package dev.abone.invoice.storage;

import dev.abone.invoice.rules.books.NumberSeries;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;

/** Gapless numbers, restarting each month. The series' row stays locked until commit, so take numbers last. */
public final class DocumentNumbers {
    private static final String TAKE = """
            insert into number_series as s values ($1, $2) on conflict (prefix) do update set last = s.last + $2 returning last""";

    private DocumentNumbers() {}

    public static Uni<String> next(Tx tx, NumberSeries.Kind kind) {
        return tx.number(TAKE, kind.prefixOn(tx.today()), 1L)
                .map(last -> new NumberSeries(kind, tx.today(), last - 1).next());
    }

    /** For work that does not know beforehand how many it needs. */
    static Uni<NumberSeries> hold(Tx tx, NumberSeries.Kind kind) {
        return tx.number(TAKE, kind.prefixOn(tx.today()), 0L).map(last -> new NumberSeries(kind, tx.today(), last));
    }

    static Uni<Void> keep(Tx tx, NumberSeries series) {
        return series.last() == 0
                ? tx.execute("delete from number_series where prefix = $1", series.prefix())
                : tx.execute("update number_series set last = $2 where prefix = $1", series.prefix(), series.last());
    }
}
