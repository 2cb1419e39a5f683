package dev.abone.payment.adapter.sandbox;

import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.report.ListedPayout;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.Listing;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The sandbox provider keeps 2% of each payment, and each Monday pays out what it holds from the weeks before. */
@Singleton
class SandboxReports implements ProviderReports {
    private static final BigDecimal FEE_PERCENT = BigDecimal.valueOf(2);
    private static final int PAGE = 500;
    private static final String MOVED = "result in ('taken', 'refunded')";
    /** Where refunds outweigh a week's payments, later weeks make up for it. */
    private static final String PAYOUTS = """
            with week as (
                select date_trunc('week', date)::date + 7 as date, currency,
                    sum(case result when 'taken' then amount - round(amount * $3::text::numeric / 100, scale(amount)) else -amount end) as net
                from sandbox_charge where %s group by 1, 2),
            held as (select date, currency, sum(net) over (partition by currency order by date) as total from week),
            due as (
                select date, currency,
                    total - greatest(0, max(total) over (partition by currency order by date rows between unbounded preceding and 1 preceding)) as amount
                from held)
            select * from due where date between $1 and $2 and amount > 0""".formatted(MOVED);

    record Due(LocalDate date, Currency currency, Money amount) {}

    private final Database database;

    SandboxReports(Database database) {
        this.database = database;
    }

    @Override
    public Uni<Listing> transactions(LocalDate day, ZoneId zone, @Nullable String page) {
        UUID after = page == null ? new UUID(0, 0) : UUID.fromString(page);
        return database.list(
                        SandboxProvider.CHARGES,
                        MOVED + " and date = $1 and id > $2 order by id limit " + PAGE,
                        day,
                        after)
                .map(charges -> new Listing(
                        charges.stream().map(SandboxReports::transaction).toList(),
                        List.of(),
                        charges.size() < PAGE
                                ? null
                                : charges.get(PAGE - 1).id().toString()));
    }

    @Override
    public Uni<List<ListedPayout>> payouts(Period days, ZoneId zone) {
        return database.query(Due.class, PAYOUTS, days.start(), days.end(), FEE_PERCENT.toPlainString())
                .map(dues -> dues.stream()
                        .map(due ->
                                new ListedPayout(due.date() + " " + due.currency(), due.date(), due.amount(), false))
                        .toList());
    }

    /** It has no panel, so it has none that Abone does not know. */
    @Override
    public Uni<List<Callback.RefundNews>> refundsOf(UUID paymentId, String providerPaymentId) {
        return Unis.of(List.of());
    }

    private static ListedTransaction transaction(SandboxCharge charge) {
        String id = charge.id().toString();
        var listed = charge.result() == SandboxCharge.Result.TAKEN
                ? ListedTransaction.of(id, TransactionKind.PAYMENT, charge.amount())
                        .fee(charge.amount().percent(FEE_PERCENT))
                : ListedTransaction.of(
                        id, TransactionKind.REFUND, charge.amount().negate());
        return listed.reference(charge.reference()).build();
    }
}
