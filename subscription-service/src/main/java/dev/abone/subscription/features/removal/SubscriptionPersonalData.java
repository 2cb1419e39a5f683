package dev.abone.subscription.features.removal;

import dev.abone.runtime.db.Tx;
import dev.abone.runtime.privacy.PersonalData;
import dev.abone.runtime.privacy.PersonalDataSource;
import dev.abone.subscription.storage.ChangeRequestRepository;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

/** What was billed stays, without the names, places and notes that tell whose it was. */
@Singleton
class SubscriptionPersonalData implements PersonalData {
    private static final String THEIRS = "subscription_id in (select id from subscription where customer_id = $1)";

    private final ChangeRequestRepository changeRequests;

    SubscriptionPersonalData(ChangeRequestRepository changeRequests) {
        this.changeRequests = changeRequests;
    }

    @Override
    public Uni<Void> erase(Tx tx, UUID customerId) {
        return changeRequests.eraseThoseOf(tx, customerId).chain(() -> PersonalData.super.erase(tx, customerId));
    }

    @Override
    public List<PersonalDataSource> holdings() {
        return List.of(
                PersonalDataSource.of("customer", "id = $1").withholding("search"),
                PersonalDataSource.of("site")
                        .withholding("search")
                        .blanked(
                                "name = 'Erased', account_no = null, address = null, district = null, city = null, phone = null"),
                PersonalDataSource.of("payment_method")
                        .blanked("card_brand = null, card_last4 = null, chargeable = false, deleted = true"),
                PersonalDataSource.of("subscription")
                        .withholding("cost")
                        .blanked("notes = null, setup_notes = null, end_reason = null"),
                PersonalDataSource.of("terms", THEIRS).blanked("reason = '', actor = ''"),
                PersonalDataSource.of("extension", THEIRS).blanked("reason = '', actor = ''"),
                PersonalDataSource.of("period", THEIRS),
                PersonalDataSource.of("bill", THEIRS).blanked("request = (request::jsonb || '{\"site\": null}')::json"),
                PersonalDataSource.of("change_request"),
                PersonalDataSource.of("usage").blanked("reference = null, description = null"),
                PersonalDataSource.of("import", "strpos(comparison::text, $1::uuid::text) > 0")
                        .withholding("comparison", "errors", "warnings")
                        .blanked("comparison = (comparison::jsonb || '{\"customers\": []}')::json"),
                PersonalDataSource.of("credit_purchase"),
                PersonalDataSource.of("credit_movement"));
    }
}
