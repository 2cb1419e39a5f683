package dev.abone.invoice.issuing;

import dev.abone.common.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.format.DateTimeFormatter;
import java.util.Iterator;
import java.util.Locale;
import java.util.stream.LongStream;

/** Gapless numbers, restarting each month. The series' row stays locked until commit, so take numbers last. */
@Singleton
public class DocumentNumbers {
    private static final String TAKE = """
            insert into number_series as s values ($1, $2)
            on conflict (prefix) do update set last = s.last + $2 returning last""";

    public enum Series {
        INVOICES("INV", 6),
        CREDIT_NOTES("CN", 6),
        QUOTES("QUO", 4);

        private final String prefix;
        private final int digits;

        Series(String prefix, int digits) {
            this.prefix = prefix;
            this.digits = digits;
        }
    }

    public static Uni<Iterator<String>> take(Tx tx, Series series, int count) {
        String prefix = series.prefix + "-" + tx.today().format(DateTimeFormatter.ofPattern("uuuuMM", Locale.ROOT));
        String format = "%s-%0" + series.digits + "d";
        return tx.number(TAKE, prefix, (long) count)
                .map(last -> LongStream.rangeClosed(last - count + 1, last)
                        .mapToObj(n -> String.format(Locale.ROOT, format, prefix, n))
                        .iterator());
    }

    public static Uni<String> next(Tx tx, Series series) {
        return take(tx, series, 1).map(Iterator::next);
    }
}
