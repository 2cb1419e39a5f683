package dev.abone.gateway.privacy;

import dev.abone.gateway.account.UserRepository;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.privacy.PersonalData;
import dev.abone.runtime.privacy.PersonalDataSource;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.UUID;

@Singleton
class GatewayPersonalData implements PersonalData {
    private final UserRepository users;

    GatewayPersonalData(UserRepository users) {
        this.users = users;
    }

    @Override
    public Uni<Void> erase(Tx tx, UUID customerId) {
        return users.eraseThoseOf(tx, customerId).chain(() -> PersonalData.super.erase(tx, customerId));
    }

    @Override
    public List<PersonalDataSource> holdings() {
        return List.of(
                PersonalDataSource.of("user_account").withholding("password_hash"),
                PersonalDataSource.of("portal_link").withholding("key_hash").deleted());
    }
}
