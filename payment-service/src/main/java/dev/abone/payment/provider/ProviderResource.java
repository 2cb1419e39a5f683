package dev.abone.payment.provider;

import static dev.abone.common.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNull;

import dev.abone.common.db.Database;
import dev.abone.common.db.Tx;
import dev.abone.common.http.Requests;
import dev.abone.common.input.NoOptions;
import dev.abone.common.input.Patch;
import dev.abone.common.paging.Page;
import dev.abone.common.problem.Problem;
import dev.abone.common.secret.Vault;
import dev.abone.common.value.Versioned;
import dev.abone.payment.checkout.CheckoutSettings;
import dev.abone.payment.method.PaymentMethods;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/providers")
@Tag(name = "Providers")
@RolesAllowed(ADMIN)
public class ProviderResource {
    /** {@code currencies} is empty where the provider takes all. */
    @Schema(name = "Provider")
    public record ProviderView(
            ProviderName name,
            long version,
            boolean active,
            boolean isDefault,
            boolean testMode,
            List<String> credentialNames,
            boolean hasCredentials,
            BigDecimal feePercent,
            Map<String, BigDecimal> fixedFees,
            int requestsPerMinute,
            List<Capabilities.Feature> features,
            List<String> currencies,
            String callbackUrl)
            implements Versioned {}

    public record Resealed(long cards, long providers) {}

    private final Requests requests;
    private final Database database;
    private final Providers providers;
    private final Vault vault;
    private final PaymentMethods methods;
    private final CheckoutSettings checkout;

    ProviderResource(
            Requests requests,
            Database database,
            Providers providers,
            Vault vault,
            PaymentMethods methods,
            CheckoutSettings checkout) {
        this.methods = methods;
        this.requests = requests;
        this.database = database;
        this.providers = providers;
        this.vault = vault;
        this.checkout = checkout;
    }

    @GET
    @Operation(summary = "List the providers, with what each supports")
    public Uni<Page<ProviderView>> list() {
        return providers
                .accounts(database)
                .map(accounts -> Page.whole(accounts.stream().map(this::view).toList()));
    }

    @PATCH
    @Path("/{name}")
    @Operation(summary = "Set a provider up")
    public Uni<ProviderView> update(ProviderName name, @Schema(implementation = ProviderInput.class) Patch patch) {
        return requests.change(tx -> tx.lock("providers")
                .chain(() -> providers.accounts(tx))
                .map(accounts -> view(update(tx, accounts, name, patch))));
    }

    @POST
    @Path("/reseal")
    @Operation(
            summary = "Encrypt all card tokens and credentials with the newest key",
            description = "Afterwards the older keys can be dropped.")
    public Uni<Resealed> reseal(NoOptions none) {
        return requests.changeThen(
                this::resealAccounts,
                accounts -> methods.reseal(database, 0).map(cards -> new Resealed(cards, accounts.providers())));
    }

    private ProviderAccount update(Tx tx, List<ProviderAccount> accounts, ProviderName name, Patch patch) {
        ProviderAccount before = accounts.stream()
                .filter(account -> account.name() == name)
                .findFirst()
                .orElseThrow(() -> Problem.notFound("provider", name.code()));
        ProviderAccount after =
                patch.applyTo(before, ProviderInput.class).applyTo(before, secret -> vault.seal(secret, before.id()));
        accounts.stream()
                .filter(other -> after.isDefault() && other.name() != name)
                .forEach(other -> tx.change(Providers.TABLE, other, other.withIsDefault(false), "provider.updated"));
        tx.wake(ProviderJob.class);
        return tx.change(Providers.TABLE, before, after, "provider.updated");
    }

    private Uni<Resealed> resealAccounts(Tx tx) {
        return tx.lock("providers")
                .chain(() -> tx.list(Providers.TABLE, "not starts_with(sealed_credentials, $1)", vault.newestMark()))
                .invoke(old -> old.forEach(a -> tx.change(
                        Providers.TABLE,
                        a,
                        a.withSealedCredentials(vault.reseal(requireNonNull(a.sealedCredentials()), a.id())),
                        "provider.resealed")))
                .map(old -> new Resealed(0, old.size()));
    }

    private ProviderView view(ProviderAccount a) {
        Capabilities can = providers.capabilitiesOf(a);
        return new ProviderView(
                a.name(),
                a.version(),
                a.active(),
                a.isDefault(),
                a.testMode(),
                a.name().credentials(),
                a.sealedCredentials() != null,
                a.feePercent(),
                a.fixedFees(),
                a.pace(),
                can.features().stream().sorted().toList(),
                can.currencies().stream().sorted().toList(),
                checkout.page("/v1/callbacks/" + a.name().code()));
    }
}
