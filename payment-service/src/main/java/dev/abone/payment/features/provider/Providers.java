package dev.abone.payment.features.provider;

import static java.util.Objects.requireNonNull;

import dev.abone.payment.adapter.CardProvider;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.adapter.iyzico.Iyzico;
import dev.abone.payment.adapter.paypal.PayPal;
import dev.abone.payment.adapter.paytr.PayTr;
import dev.abone.payment.adapter.sandbox.SandboxProvider;
import dev.abone.payment.adapter.stripe.Stripe;
import dev.abone.payment.config.ProviderUrls;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.json.Json;
import dev.abone.runtime.peer.ProviderRateLimit;
import dev.abone.runtime.secret.Vault;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.client.WebClientOptions;
import io.vertx.mutiny.core.Vertx;
import io.vertx.mutiny.ext.web.client.WebClient;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Connects the accounts in the database to their adapters. The sandbox provider exists only in a sandbox. */
@Singleton
public class Providers {

    /** Somebody waits for it, and a change may take three. */
    private static final Duration KEY_TRIAL = Duration.ofSeconds(15);

    private final Map<ProviderName, ProviderConnection> connected = new ConcurrentHashMap<>();
    private final Database database;
    private final Vault vault;
    private final SandboxProvider sandbox;
    private final Settings settings;
    private final ProviderUrls urls;
    private final WebClient client;

    Providers(
            Database database,
            Vault vault,
            SandboxProvider sandbox,
            Settings settings,
            ProviderUrls urls,
            Vertx vertx) {
        this.database = database;
        this.vault = vault;
        this.sandbox = sandbox;
        this.settings = settings;
        this.urls = urls;
        this.client = WebClient.create(
                vertx,
                new WebClientOptions()
                        .setMaxPoolSize(64)
                        .setConnectTimeout(10_000)
                        .setFollowRedirects(false));
    }

    public Uni<List<ProviderAccount>> accounts(Sql sql) {
        return ProviderRepository.all(sql, settings.sandbox().enabled());
    }

    /** Empty while it has no credentials. */
    public Uni<Optional<ProviderConnection>> find(Sql sql, ProviderName name) {
        return accounts(sql)
                .map(all -> all.stream()
                        .filter(account -> account.name() == name && isSetUp(account))
                        .findFirst()
                        .map(this::connect));
    }

    public Uni<ProviderConnection> of(Sql sql, @Nullable ProviderName name) {
        return find(sql, requireNonNull(name))
                .map(found -> found.orElseThrow(() -> Problem.invalid("provider", name.code() + " is not set up")));
    }

    /** The active provider that a request names; or else the default, or the only one. */
    public Uni<ProviderConnection> given(Sql sql, @Nullable ProviderName name) {
        if (name != null) {
            return of(sql, name).map(ProviderConnection::requireActive);
        }
        return accounts(sql)
                .map(all -> all.stream().filter(ProviderAccount::active).toList())
                .map(active -> active.stream()
                        .filter(account -> account.isDefault() || active.size() == 1)
                        .findFirst()
                        .map(this::connect)
                        .orElseThrow(() -> Problem.invalid(
                                "provider",
                                active.isEmpty()
                                        ? "cannot be chosen, as none is active"
                                        : "is required, as none is the default")));
    }

    /** What no provider carries is never waited for, so any timeouts do for it. */
    public Uni<ProviderTimeouts> timeoutsOf(Sql sql, @Nullable ProviderName name) {
        return name == null
                ? Unis.of(sandbox.capabilities().timeouts())
                : of(sql, name).map(ProviderConnection::timeouts);
    }

    public Uni<KeyTrial> tryKeys(ProviderAccount account) {
        if (!isSetUp(account)) {
            return Unis.of(KeyTrial.UNANSWERED);
        }
        CardProvider adapter = adapter(account, credentialsOf(account));
        return Uni.createFrom()
                .<KeyTrial>deferred(adapter::tryKeys)
                .ifNoItem()
                .after(KEY_TRIAL)
                .fail()
                .onFailure()
                .recoverWithItem(KeyTrial.UNANSWERED);
    }

    public Capabilities capabilitiesOf(ProviderAccount account) {
        return adapter(account, Map.of()).capabilities();
    }

    public Map<String, String> credentialsOf(ProviderAccount account) {
        return account.sealedCredentials() == null
                ? Map.of()
                : Json.read(
                        vault.open(account.sealedCredentials(), account.id()),
                        Json.MAPPER.getTypeFactory().constructMapType(Map.class, String.class, String.class));
    }

    private static boolean isSetUp(ProviderAccount account) {
        return account.sealedCredentials() != null
                || account.name().credentials().isEmpty();
    }

    /** An adapter is kept while its account is unchanged, as it may hold an access token. */
    private ProviderConnection connect(ProviderAccount account) {
        return connected.compute(
                account.name(),
                (name, kept) -> (kept != null && kept.account().version() == account.version())
                        ? kept
                        : new ProviderConnection(account, adapter(account, credentialsOf(account))));
    }

    private CardProvider adapter(ProviderAccount account, Map<String, String> credentials) {
        ProviderHttp wire = new ProviderHttp(
                client,
                urls.urls().get(account.name().code()),
                account.testMode(),
                credentials,
                () -> awaitTurn(account));
        return switch (account.name()) {
            case IYZICO -> new Iyzico(wire, urls.iyzicoCardPagesUrl().orElse(null));
            case STRIPE -> new Stripe(wire);
            case PAYTR -> new PayTr(wire);
            case PAYPAL -> new PayPal(wire);
            case SANDBOX -> sandbox;
        };
    }

    private Uni<Void> awaitTurn(ProviderAccount account) {
        long gapMillis = (60_000L + account.pace() - 1) / account.pace();
        return ProviderRateLimit.turn(database, account.name().code(), gapMillis);
    }
}
