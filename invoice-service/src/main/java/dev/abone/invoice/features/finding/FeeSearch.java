package dev.abone.invoice.features.finding;

import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.contracts.reconcile.Finding;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Finds late fees that no debt draws. */
@Singleton
class FeeSearch {
    /** A fee that was paid while its invoice stood stays, also if that payment is taken back later. */
    private static final String FEES = """
            select fee.id, fee.customer_id, fee.number, fee.currency, fee.total - fee.amount_credited as amount,
                late.id as late_id, late.number as late_number, late.status as late_status,
                late.kind = 'credit_pack' and late.reopened_on is null as for_credit_pack,
                coalesce(late.status in ('cancelled', 'written_off') and fee.status <> 'paid' and fee.reopened_on is null
                    or fee.paid_on > late.cancelled_on and fee.reopened_on is null, false) as outlived
            from invoice fee join invoice late on late.id = fee.late_invoice_id
            where fee.customer_id = any($1) and fee.late_invoice_id is not null and fee.status not in ('cancelled', 'refunded', 'written_off')
            order by fee.id""";

    private final Database database;
    private final SubscriptionClient subscriptionService;

    record Fee(
            UUID id,
            UUID customerId,
            String number,
            Currency currency,
            Money amount,
            UUID lateId,
            String lateNumber,
            InvoiceStatus lateStatus,
            boolean forCreditPack,
            boolean outlived) {

        Optional<Finding> finding(Set<UUID> offers) {
            boolean offer = forCreditPack || offers.contains(lateId);
            String why = offer ? "an offer" : lateStatus.code().replace('_', ' ');
            return offer || outlived
                    ? Optional.of(new Finding(
                            Finding.Kind.FEE_WITHOUT_DEBT,
                            id,
                            customerId,
                            currency,
                            amount,
                            number + ": " + amount + " is a late fee for " + lateNumber + ", which is " + why + "."))
                    : Optional.empty();
        }
    }

    FeeSearch(Database database, SubscriptionClient subscriptionService) {
        this.database = database;
        this.subscriptionService = subscriptionService;
    }

    Uni<List<Finding>> among(List<UUID> customerIds) {
        return database.patient()
                .query(Fee.class, FEES, customerIds)
                .chain(fees -> offersAmong(fees)
                        .map(offers -> fees.stream()
                                .flatMap(fee -> fee.finding(offers).stream())
                                .toList()));
    }

    private Uni<Set<UUID>> offersAmong(List<Fee> fees) {
        List<UUID> open = fees.stream()
                .filter(fee -> fee.lateStatus().isOpen())
                .map(Fee::lateId)
                .distinct()
                .toList();
        return open.isEmpty() ? Unis.of(Set.of()) : subscriptionService.offersAmong(open);
    }
}
