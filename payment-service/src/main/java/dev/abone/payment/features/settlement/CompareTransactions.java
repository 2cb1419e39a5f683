package dev.abone.payment.features.settlement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.event.PaymentData;
import dev.abone.payment.features.charge.Charges;
import dev.abone.payment.features.dispute.Disputes;
import dev.abone.payment.features.refund.Refunds;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.payment.model.settlement.ProviderTransaction;
import dev.abone.payment.rules.settlement.TransactionComparison;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Identified;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Loads what a provider's transactions are about, compares, and stores the results with the real fees. */
@Singleton
class CompareTransactions {
    private static final String MENTIONED = """
            provider = $1 and id in (select id from payment where provider_payment_id = any($2::text[])
                union all select unnest($3::uuid[]) union all select payment_id from refund where id = any($3))""";
    private static final String UNLISTED_PAYMENTS = """
            provider = $1 and date between $2 and $3 and status in ('succeeded', 'refunded')
            and not exists (select from provider_transaction x where x.payment_id = t.id and x.kind = 'payment') order by id limit $4""";
    private static final String UNLISTED_REFUNDS = """
            provider = $1 and date between $2 and $3 and status = 'succeeded'
            and not exists (select from provider_transaction x where x.payment_id = t.payment_id and x.refund_id = t.id) order by id limit $4""";
    private static final int BATCH = 2_000;

    private record Books(List<Payment> payments, List<ProviderTransaction> earlier, TransactionComparison comparison) {}

    private final Charges charges;

    CompareTransactions(Charges charges) {
        this.charges = charges;
    }

    /** Adds those that are new. */
    Uni<Void> takeIn(Tx tx, ProviderName provider, LocalDate day, List<ListedTransaction> listed) {
        String[] ids = listed.stream().map(ListedTransaction::id).toArray(String[]::new);
        return tx.lock(ProviderTransactions.LOCK)
                .chain(() -> tx.list(
                        ProviderTransactions.TABLE,
                        "provider = $1 and provider_transaction_id = any($2::text[])",
                        provider,
                        ids))
                .map(known -> new HashSet<>(known.stream()
                        .map(ProviderTransaction::providerTransactionId)
                        .toList()))
                .map(seen -> listed.stream()
                        .filter(one -> seen.add(one.id()))
                        .map(one -> ProviderTransaction.listed(provider, day, one))
                        .toList())
                .chain(fresh ->
                        compare(tx, provider, fresh, (row, compared) -> ProviderTransactions.add(tx, compared)));
    }

    /**
     * For those that Abone lacked, and may have by now.
     *
     * @param obstacles by their ids, why some could not be booked
     */
    Uni<Void> again(Tx tx, ProviderName provider, List<UUID> ids, Map<UUID, String> obstacles) {
        return tx.lock(ProviderTransactions.LOCK)
                .chain(() -> tx.list(
                        ProviderTransactions.TABLE,
                        ProviderTransactions.LACKING + " and id = any($1) order by id",
                        ids))
                .chain(open -> compare(
                        tx,
                        provider,
                        open,
                        (row, compared) ->
                                ProviderTransactions.change(tx, row, compared.keptOutBy(obstacles.get(row.id())))));
    }

    /** Notes some of Abone's payments and refunds of those days that the provider has not listed, and tells whether there may be more. */
    static Uni<Boolean> noteUnlisted(Tx tx, ProviderName provider, Period days) {
        return tx.bePatient()
                .chain(() -> tx.lock(ProviderTransactions.LOCK))
                .chain(() -> tx.list(Payments.TABLE, UNLISTED_PAYMENTS, provider, days.start(), days.end(), BATCH))
                .chain(payments -> tx.list(Refunds.TABLE, UNLISTED_REFUNDS, provider, days.start(), days.end(), BATCH)
                        .map(refunds -> Stream.concat(
                                        payments.stream().map(ProviderTransaction::unlisted),
                                        refunds.stream().map(ProviderTransaction::unlisted))
                                .toList()))
                .invoke(rows -> rows.forEach(row -> ProviderTransactions.add(tx, row)))
                .map(rows -> rows.size() >= BATCH);
    }

    private Uni<Void> compare(
            Tx tx,
            ProviderName provider,
            List<ProviderTransaction> rows,
            BiConsumer<ProviderTransaction, ProviderTransaction> store) {
        return load(tx, provider, rows).chain(books -> {
            List<ProviderTransaction> compared = books.comparison().compared(rows);
            IntStream.range(0, rows.size()).forEach(i -> store.accept(rows.get(i), compared.get(i)));
            correctFees(tx, Identified.byId(books.payments()), compared);
            Set<UUID> nowListed = compared.stream()
                    .flatMap(row -> TransactionComparison.recordOf(row).stream())
                    .collect(toSet());
            return Unis.inTurn(
                    books.earlier().stream()
                            .filter(row -> row.providerTransactionId() == null
                                    && TransactionComparison.recordOf(row)
                                            .filter(nowListed::contains)
                                            .isPresent())
                            .toList(),
                    row -> ProviderTransactions.withdraw(tx, row));
        });
    }

    private Uni<Books> load(Tx tx, ProviderName provider, List<ProviderTransaction> rows) {
        String[] providerIds = rows.stream()
                .map(ProviderTransaction::providerPaymentId)
                .filter(Objects::nonNull)
                .toArray(String[]::new);
        List<UUID> references = rows.stream()
                .map(ProviderTransaction::reference)
                .filter(Objects::nonNull)
                .toList();
        return tx.list(Payments.TABLE, MENTIONED, provider, providerIds, references)
                .chain(mentioned -> charges.lock(tx, mentioned))
                .chain(payments -> {
                    Set<UUID> ids = Identified.byId(payments).keySet();
                    return Uni.combine()
                            .all()
                            .unis(
                                    tx.list(Refunds.TABLE, "payment_id = any($1) order by id", ids),
                                    tx.list(Disputes.TABLE, "payment_id = any($1)", ids),
                                    tx.list(ProviderTransactions.TABLE, "payment_id = any($1)", ids))
                            .with((refunds, disputes, earlier) -> new Books(
                                    payments,
                                    earlier,
                                    new TransactionComparison(payments, refunds, disputes, earlier)));
                });
    }

    private static void correctFees(Tx tx, Map<UUID, Payment> payments, List<ProviderTransaction> compared) {
        for (ProviderTransaction row : compared) {
            if (row.kind() == TransactionKind.PAYMENT && row.status() == ProviderTransaction.Status.MATCHED) {
                Payment before = requireNonNull(payments.get(row.paymentId()));
                Payment after = tx.change(
                        Payments.TABLE,
                        before,
                        before.withFee(TransactionComparison.feeOf(before, row)),
                        "payment.fee_corrected");
                if (!after.equals(before)) {
                    tx.publish(PaymentData.FEE_CORRECTED, after.asEvent());
                }
            }
        }
    }
}
