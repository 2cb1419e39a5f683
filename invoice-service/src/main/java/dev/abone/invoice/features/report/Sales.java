package dev.abone.invoice.features.report;

import dev.abone.invoice.rules.report.RevenueRecognition;
import dev.abone.runtime.db.Sql;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every line that was sold, on the day that it entered the books; credit notes and cancellations are the same lines, negative. */
final class Sales {
    /** {@code $1} is the currency and {@code $2} the last day. */
    static final String LINES = """
            select d.date, d.sign, line from (
                select issue_date as date, 1 as sign, lines::jsonb from invoice where status <> 'draft' and currency = $1
                union all select cancelled_on, -1, lines::jsonb from invoice where cancelled_on is not null and currency = $1
                union all select issue_date, -1, lines from credit_note where currency = $1
            ) d, jsonb_array_elements(d.lines) line where d.date <= $2""";

    record VatLine(String month, @Nullable String name, BigDecimal rate, Currency currency, Money base, Money tax) {}

    private Sales() {}

    static Uni<List<VatLine>> vat(Sql sql, Currency currency, LocalDate from, LocalDate to) {
        return sql.query(VatLine.class, """
                select to_char(date, 'YYYY-MM') as month, min(tax ->> 'name') as name, (tax ->> 'rate')::numeric as rate, $1 as currency,
                    sum(sign * (tax ->> 'base')::numeric) as base, sum(sign * (tax ->> 'amount')::numeric) as tax
                from (%s) sold, jsonb_array_elements(line -> 'taxes') tax where date >= $3
                group by 1, 3 order by 1, 3""".formatted(LINES), currency, to, from);
    }

    static Uni<List<RevenueRecognition.Sale>> byService(Sql sql, Currency currency, LocalDate to) {
        return sql.query(RevenueRecognition.Sale.class, """
                select date, line -> 'period' as period, $1 as currency,
                    sum(sign * ((line ->> 'amount')::numeric - (line ->> 'discount')::numeric)) as net
                from (%s) sold group by 1, 2""".formatted(LINES), currency, to);
    }
}
