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

    public Uni<Iterator<String>> take(Tx tx, String series, int count) {
        String prefix = series + "-" + tx.today().format(DateTimeFormatter.ofPattern("uuuuMM", Locale.ROOT));
        return tx.number(TAKE, prefix, (long) count)
                .map(last -> LongStream.rangeClosed(last - count + 1, last)
                        .mapToObj(n -> String.format(Locale.ROOT, "%s-%06d", prefix, n))
                        .iterator());
    }
}
