package dev.abone.payment.features.providersetup;

import static java.util.Objects.requireNonNull;

import dev.abone.payment.adapter.ProviderCheck;
import dev.abone.payment.features.charge.BuyerAddresses;
import dev.abone.payment.features.method.PaymentMethods;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import dev.abone.runtime.secret.Vault;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** For the launcher's {@code check-provider}. */
@Internal
@PermitAll
@Path("/internal/provider-checks")
public class InternalCheckResource {
    private static final String NEWEST_CARD =
            "provider = $1 and sealed_token is not null and blocked_reason is null order by id desc limit 1";

    private final Database database;
    private final Providers providers;
    private final Vault vault;
    private final BuyerAddresses addresses;

    InternalCheckResource(Database database, Providers providers, Vault vault, BuyerAddresses addresses) {
        this.database = database;
        this.providers = providers;
        this.vault = vault;
        this.addresses = addresses;
    }

    @POST
    @Path("/{name}")
    public Uni<List<ProviderCheck.Step>> check(ProviderName name) {
        return providers
                .find(database, name)
                .chain(provider -> database.first(PaymentMethods.TABLE, NEWEST_CARD, name)
                        .chain(card -> {
                            if (provider.isEmpty()) {
                                return Unis.of(List.of(new ProviderCheck.Step(
                                        "keys", false, "none are saved: enter them in the provider's settings")));
                            }
                            if (card.isEmpty()) {
                                return Unis.of(
                                        List.of(
                                                new ProviderCheck.Step(
                                                        "card",
                                                        false,
                                                        "none is saved at this provider: save one of its test cards for any customer")));
                            }
                            return check(provider.get(), card.get());
                        }));
    }

    private Uni<List<ProviderCheck.Step>> check(ProviderConnection provider, PaymentMethod card) {
        String token = vault.open(requireNonNull(card.sealedToken()), card.id());
        return database.get(CustomerCopy.TABLE, card.customerId())
                .chain(buyer -> ProviderCheck.run(provider.adapter(), token, buyer, addresses.ofServer()));
    }
}
