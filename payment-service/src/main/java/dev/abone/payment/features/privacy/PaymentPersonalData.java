package dev.abone.payment.features.privacy;

import dev.abone.contracts.privacy.Ties;
import dev.abone.payment.features.method.CardDeletions;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.privacy.PersonalData;
import dev.abone.runtime.privacy.PersonalDataSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Payments, refunds and disputes stay as part of the books, without what was written about them. */
@Singleton
class PaymentPersonalData implements PersonalData {
    private static final String TIES = """
            select exists (select from payment where customer_id = $1 and status in ('succeeded', 'refunded', 'reversed')) as in_books,
                case when exists (select from payment where customer_id = $1 and status in ('processing', 'authorized')) then 'a card payment under way'
                    when exists (select from refund where customer_id = $1 and status = 'pending') then 'a refund under way'
                    when exists (select from dispute where customer_id = $1 and closed_on is null) then 'an open dispute'
                end as unsettled""";

    @Override
    public List<PersonalDataSource> holdings() {
        return List.of(
                PersonalDataSource.of("customer", "id = $1"),
                PersonalDataSource.of("payment_method")
                        .withholding("sealed_token", "token_digest")
                        .blanked("""
                        label = null, is_default = false, sealed_token = null, token_digest = null, card_brand = null, card_last4 = null, card_holder = null,
                        card_exp_month = null, card_exp_year = null, iban = null, bank_name = null, deleted_at = coalesce(deleted_at, now())"""),
                PersonalDataSource.of("payment").blanked("notes = null, failure_message = null"),
                PersonalDataSource.of("refund").blanked("reason = null, failure_message = null"),
                PersonalDataSource.of("dispute").blanked("evidence = null"),
                PersonalDataSource.of(
                                "provider_transaction", "payment_id in (select id from payment where customer_id = $1)")
                        .withholding("fee", "difference", "converted_to")
                        .blanked("note = null"),
                PersonalDataSource.of("payer_iban").deleted(),
                PersonalDataSource.of("bank_line")
                        .blankedWhere(
                                "customer_id = $1 or id in (select line_id from bank_link join payment p using (id) where p.customer_id = $1)",
                                "text = '', payer_name = null, payer_iban = null, match = null"),
                PersonalDataSource.of("charge_request").deleted(),
                PersonalDataSource.of("card_setup").deleted(),
                PersonalDataSource.of("checkout")
                        .blanked("url = null, return_url = null, save_card = false, browser_address = null"),
                PersonalDataSource.of("receipt_file", "id in (select id from receipt where customer_id = $1)")
                        .withholding("content")
                        .deleted(),
                PersonalDataSource.of("receipt").deleted());
    }

    @Override
    public Uni<Void> erase(Tx tx, UUID customerId) {
        return CardDeletions.queueCardsOf(tx, customerId).chain(() -> PersonalData.super.erase(tx, customerId));
    }

    @Override
    public Uni<Ties> ties(Sql sql, UUID customerId) {
        return sql.query(Ties.class, TIES, customerId).map(found -> found.get(0));
    }
}
