package dev.abone.invoice.features.customer;

import dev.abone.contracts.privacy.Ties;
import dev.abone.invoice.storage.ExemptionRepository;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.privacy.PersonalData;
import dev.abone.runtime.privacy.PersonalDataSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** Issued documents and the ledger stay, as tax law requires, less the contact details that it does not ask for. */
@Singleton
class InvoicePersonalData implements PersonalData {
    private static final String NO_CONTACT = "buyer = buyer || '{\"email\": null, \"phone\": null}'";
    private static final String TIES = """
            select exists (select from invoice where customer_id = $1 and status <> 'draft') or exists (select from ledger_entry where customer_id = $1) as in_books,
                case when exists (select from invoice where customer_id = $1 and status <> 'draft' and balance > 0) then 'an open invoice'
                    when exists (select from ledger_entry where customer_id = $1 and 'customer_credit' in (debit, credit) group by currency
                        having sum(case when credit = 'customer_credit' then amount else -amount end) <> 0) then 'money on their balance'
                    when exists (select from fiscal_request where customer_id = $1 and status = 'pending') then 'a fiscal document in the making'
                end as unsettled""";

    private final ExemptionRepository exemptions;

    InvoicePersonalData(ExemptionRepository exemptions) {
        this.exemptions = exemptions;
    }

    @Override
    public List<PersonalDataSource> holdings() {
        return List.of(
                PersonalDataSource.of("customer", "id = $1"),
                PersonalDataSource.of("tax_exemption", "id = $1"),
                PersonalDataSource.of("quote").deleted(),
                PersonalDataSource.of("invoice")
                        .deletedWhere("status = 'draft'")
                        .blanked(NO_CONTACT + ", internal_notes = null, close_reason = null"),
                PersonalDataSource.of("credit_note").blanked(NO_CONTACT),
                PersonalDataSource.of("fiscal_request").blanked("reason = null"),
                PersonalDataSource.of("parasut_contact", "id = $1").deleted(),
                PersonalDataSource.of("coupon_use"),
                PersonalDataSource.of("allocation"),
                PersonalDataSource.of("refund_reservation").blanked("reason = null"),
                PersonalDataSource.of("ledger_entry"));
    }

    @Override
    public Uni<Void> erase(Tx tx, UUID customerId) {
        return exemptions.erase(tx, customerId).chain(() -> PersonalData.super.erase(tx, customerId));
    }

    @Override
    public Uni<Ties> ties(Sql sql, UUID customerId) {
        return sql.query(Ties.class, TIES, customerId).map(found -> found.get(0));
    }
}
