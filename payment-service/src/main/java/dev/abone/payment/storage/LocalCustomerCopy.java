package dev.abone.payment.storage;

import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.privacy.PersonalData;
import jakarta.inject.Singleton;

@Singleton
public class LocalCustomerCopy extends CustomerCopy {
    LocalCustomerCopy(Database database, SubscriptionClient subscriptionService, PersonalData data) {
        super(database, subscriptionService, data);
    }
}
