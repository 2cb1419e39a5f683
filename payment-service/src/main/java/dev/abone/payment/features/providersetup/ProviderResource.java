package dev.abone.payment.features.providersetup;

import static dev.abone.contracts.auth.Roles.ADMIN;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.abone.payment.config.CheckoutSettings;
import dev.abone.payment.features.method.CardDeletions;
import dev.abone.payment.features.method.PaymentMethods;
import dev.abone.payment.features.provider.ProviderHalts;
import dev.abone.payment.features.provider.ProviderRepository;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.NoOptions;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.secret.Vault;
import dev.abone.values.entity.Versioned;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/providers")
@Tag(name = "Providers")
@RolesAllowed(ADMIN)
public class ProviderResource {
    private static final int MOST_YEARS_READ_BACK = 3;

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
            String callbackUrl,
            int mostInstalments,
            @Nullable LocalDate reconcileFrom,

            @Schema(description = "What its keys belong to. null if the provider has not said.") @Nullable
            String account,

            @Schema(description = "Why its queue is halted, if it is.")
            ProviderHalts.@Nullable Halt halt)
            implements Versioned {}

    public record Resealed(long cards, long providers) {}

    private final Requests requests;
    private final Database database;
    private final Providers providers;
    private final ProviderRepository stored;
    private final Vault vault;
    private final PaymentMethods methods;
    private final CheckoutSettings checkout;
    private final KeyChanges keys;
    private final CardDeletions deletions;

    ProviderResource(
            Requests requests,
            Database database,
            Providers providers,
            ProviderRepository stored,
            Vault vault,
            PaymentMethods methods,
            CheckoutSettings checkout,
            KeyChanges keys,
            CardDeletions deletions) {
        this.keys = keys;
        this.deletions = deletions;
        this.methods = methods;
        this.requests = requests;
        this.database = database;
        this.providers = providers;
        this.stored = stored;
        this.vault = vault;
        this.checkout = checkout;
    }

    @GET
    @Operation(summary = "List the providers, with what each supports")
    public Uni<Page<ProviderView>> list() {
        return providers
                .accounts(database)
                .chain(accounts -> views(database, accounts))
                .map(Page::whole);
    }

    @PATCH
    @Path("/{name}")
    @Operation(
            summary = "Set a provider up",
            description = "New credentials, or a new mode, are tried at the provider first.")
    public Uni<ProviderView> update(ProviderName name, @Schema(implementation = ProviderInput.class) Patch patch) {
        return providers
                .accounts(database)
                .map(accounts -> named(accounts, name))
                .chain(before -> {
                    ProviderInput input = patch.applyTo(before, ProviderInput.class);
                    return keys.tryOut(before, changed(before, input), input.credentials() != null);
                })
                .chain(tried -> requests.change(tx -> tx.lock("providers")
                        .chain(() -> providers.accounts(tx))
                        .chain(accounts -> update(tx, accounts, name, patch, tried))
                        .chain(account -> view(tx, account))));
    }

    @POST
    @Path("/{name}/resume")
    @Operation(
            summary = "Try at once all that a provider has refused",
            description =
                    "For a fault that was mended at the provider. Abone also finds that out by itself, within hours.")
    public Uni<ProviderView> resume(ProviderName name, NoOptions none) {
        return requests.change(tx -> providers
                .accounts(tx)
                .map(accounts -> named(accounts, name))
                .call(() -> ProviderHalts.resume(tx, name))
                .chain(account -> view(tx, account)));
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

    private Uni<ProviderAccount> update(
            Tx tx, List<ProviderAccount> accounts, ProviderName name, Patch patch, Optional<KeyChanges.Tried> tried) {
        ProviderAccount before = named(accounts, name);
        ProviderInput input = patch.applyTo(before, ProviderInput.class);
        ProviderAccount wanted = changed(before, input);
        LocalDate from = wanted.reconcileFrom();
        if (from != null
                && !from.equals(before.reconcileFrom())
                && from.isBefore(tx.today().minusYears(MOST_YEARS_READ_BACK))) {
            throw Problem.invalid("reconcile_from", "must be at most " + MOST_YEARS_READ_BACK + " years ago");
        }
        List<ProviderAccount> noLongerDefault = accounts.stream()
                .filter(other -> wanted.isDefault() && other.name() != name)
                .toList();
        tx.wake(ProviderWork.class);
        return tried.map(found -> keys.accept(tx, wanted, found, Boolean.TRUE.equals(input.confirmAccountChange())))
                .orElse(Unis.of(wanted))
                .call(() -> Unis.inTurn(
                        noLongerDefault,
                        other -> stored.change(tx, other, other.withIsDefault(false), "provider.updated")))
                .chain(after -> stored.change(tx, before, after, "provider.updated"))
                .call(() -> tried.map(found -> found.trial() instanceof KeyTrial.Refused refused
                                ? providers
                                        .of(tx, name)
                                        .chain(provider -> ProviderHalts.halt(tx, provider, refused.why()))
                                : ProviderHalts.resume(tx, name))
                        .orElse(Unis.done()));
    }

    private ProviderAccount changed(ProviderAccount before, ProviderInput input) {
        if (input.mostInstalments() > 1
                && !providers.capabilitiesOf(before).features().contains(Capabilities.Feature.INSTALMENTS)) {
            throw Problem.invalid(
                            "most_instalments", "must be 1, as " + before.name().code() + " offers none")
                    .coded("not_supported");
        }
        return input.applyTo(before, secret -> vault.seal(secret, before.id()));
    }

    private static ProviderAccount named(List<ProviderAccount> accounts, ProviderName name) {
        return accounts.stream()
                .filter(account -> account.name() == name)
                .findFirst()
                .orElseThrow(() -> Problem.notFound("provider", name.code()));
    }

    private Uni<Resealed> resealAccounts(Tx tx) {
        return tx.lock("providers")
                .chain(() -> stored.sealedBefore(tx, vault.newestMark()))
                .call(old -> Unis.inTurn(
                        old,
                        a -> stored.change(
                                tx,
                                a,
                                a.withSealedCredentials(vault.reseal(requireNonNull(a.sealedCredentials()), a.id())),
                                "provider.resealed")))
                .call(() -> deletions.reseal(tx))
                .map(old -> new Resealed(0, old.size()));
    }

    private Uni<ProviderView> view(Sql sql, ProviderAccount account) {
        return views(sql, List.of(account)).map(views -> views.get(0));
    }

    private Uni<List<ProviderView>> views(Sql sql, List<ProviderAccount> accounts) {
        return ProviderHalts.all(sql)
                .map(halts -> halts.stream().collect(toMap(ProviderHalts.Halt::provider, halt -> halt)))
                .map(halts -> accounts.stream()
                        .map(account -> view(account, halts.get(account.name())))
                        .toList());
    }

    private ProviderView view(ProviderAccount a, ProviderHalts.@Nullable Halt halt) {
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
                checkout.page("/v1/callbacks/" + a.name().code()),
                a.mostInstalments(),
                a.reconcileFrom(),
                a.account(),
                halt);
    }
}
