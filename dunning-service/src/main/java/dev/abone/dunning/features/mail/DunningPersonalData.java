package dev.abone.dunning.features.mail;

import dev.abone.runtime.privacy.PersonalData;
import dev.abone.runtime.privacy.PersonalDataSource;
import jakarta.inject.Singleton;
import java.util.List;

@Singleton
class DunningPersonalData implements PersonalData {
    @Override
    public List<PersonalDataSource> holdings() {
        return List.of(
                PersonalDataSource.of("customer", "id = $1"),
                PersonalDataSource.of("dunning_case").blanked("history = '[]'"),
                PersonalDataSource.of("settled_finding").blanked("note = ''"),
                PersonalDataSource.of("mail").withholding("facts", "text").deleted(),
                PersonalDataSource.of("webhook_delivery", "strpos(payload, $1::uuid::text) > 0")
                        .deletedWhere("type <> 'customer.erased'"));
    }
}
