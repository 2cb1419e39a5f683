package dev.abone.payment.adapter.sandbox;

import static java.util.stream.Collectors.toMap;

import dev.abone.payment.adapter.CardProvider;
import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.config.CheckoutSettings;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.CardSetupCall;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderTimeouts;
import dev.abone.payment.model.provider.RefundCall;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.input.Scalars;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;

/** Moves no money. It commits its own record apart from Abone's, as a real provider would. */
@Singleton
public class SandboxProvider implements CardProvider {
    public static final Table<SandboxCharge> CHARGES = Table.of("sandbox_charge", SandboxCharge.class);
    private static final Capabilities CAPABILITIES = new Capabilities(
            EnumSet.complementOf(EnumSet.of(Capabilities.Feature.DISPUTE_CALLBACKS, Capabilities.Feature.INSTALMENTS)),
            Set.of(),
            new ProviderTimeouts(Duration.ofSeconds(4), Duration.ofSeconds(8), Duration.ofMillis(100)));

    private final Database database;
    private final CheckoutSettings settings;

    private final SandboxReports reports;

    SandboxProvider(Database database, CheckoutSettings settings, SandboxReports reports) {
        this.reports = reports;
        this.database = database;
        this.settings = settings;
    }

    @Override
    public Capabilities capabilities() {
        return CAPABILITIES;
    }

    @Override
    public ProviderReports reports() {
        return reports;
    }

    @Override
    public void checkToken(String token) {
        Scalars.given("token", SandboxToken.class, token);
    }

    @Override
    public Uni<KeyTrial> tryKeys() {
        return Unis.of(new KeyTrial.Accepted("sandbox", true));
    }

    /** Its few cards are everybody's, so it keeps none for a customer. */
    @Override
    public Uni<Outcome> deleteCard(String token) {
        return Unis.of(new Outcome.Released());
    }

    @Override
    public Uni<Outcome> charge(ChargeCall call) {
        return chargeAll(List.of(call)).map(outcomes -> outcomes.getOrDefault(call.reference(), Outcome.UNKNOWN));
    }

    @Override
    public Uni<Map<UUID, Outcome>> chargeAll(List<ChargeCall> calls) {
        List<UUID> references = calls.stream().map(ChargeCall::reference).toList();
        return within(
                () -> database.transaction(tx -> tx.ids(
                                "select reference from sandbox_charge where reference = any($1)", references)
                        .map(seen -> calls.stream()
                                .map(call -> SandboxCharge.of(call, seen.contains(call.reference()), tx.today()))
                                .toList())
                        .invoke(charges -> charges.forEach(charge -> tx.insert(CHARGES, charge)))
                        .map(charges ->
                                charges.stream().collect(toMap(SandboxCharge::reference, SandboxCharge::answer)))),
                Map.of());
    }

    @Override
    public Uni<Outcome> lookUp(ChargeCall call) {
        return latest(call.reference());
    }

    @Override
    public Uni<Outcome> capture(ChargeCall call) {
        return follow(
                call.reference(),
                SandboxCharge.Result.HELD,
                (hold, today) -> hold.then(hold.reference(), call.amount(), SandboxCharge.Result.TAKEN, today));
    }

    @Override
    public Uni<Outcome> release(ChargeCall call) {
        return follow(
                call.reference(),
                SandboxCharge.Result.HELD,
                (hold, today) -> hold.then(hold.reference(), hold.amount(), SandboxCharge.Result.RELEASED, today));
    }

    /** A card treats a refund as it treats a charge, so a lost answer is lost here too. */
    @Override
    public Uni<Outcome> refund(RefundCall call) {
        return follow(
                call.chargeReference(),
                SandboxCharge.Result.TAKEN,
                (taken, today) -> taken.then(
                        call.reference(),
                        call.amount(),
                        taken.token() == SandboxToken.TOK_NO_REFUND
                                ? SandboxCharge.Result.DECLINED
                                : SandboxCharge.Result.REFUNDED,
                        today));
    }

    @Override
    public Uni<Outcome> lookUpRefund(RefundCall call) {
        return latest(call.reference());
    }

    @Override
    public Uni<CheckoutCall.Page> openCheckout(CheckoutCall call) {
        return page("/v1/sandbox/checkouts/", call.reference());
    }

    @Override
    public Uni<Outcome> checkoutResult(CheckoutCall call, String providerCheckoutId) {
        return latest(call.reference());
    }

    @Override
    public Uni<CheckoutCall.Page> openCardSetup(CardSetupCall call) {
        return page("/v1/sandbox/card-setups/", call.reference());
    }

    @Override
    public Uni<Optional<Outcome.SavedCard>> cardSetupResult(String providerPageId) {
        return database.rows("select token from sandbox_card where reference = $1", UUID.fromString(providerPageId))
                .map(rows -> rows.size() == 0
                        ? Optional.empty()
                        : SandboxToken.of(rows.iterator().next().getString(0)).map(SandboxToken::saved));
    }

    @Override
    public Uni<Callback.News> verify(Callback callback) {
        throw Callback.forged();
    }

    private Uni<CheckoutCall.Page> page(String path, UUID reference) {
        return Unis.of(
                new CheckoutCall.Page(reference.toString(), settings.page(path + reference), Duration.ofMinutes(30)));
    }

    private Uni<Outcome> latest(UUID reference) {
        return database.first(CHARGES, "reference = $1 order by id desc limit 1", reference)
                .map(found -> found.map(SandboxCharge::onLookUp).orElse(Outcome.NOT_FOUND));
    }

    private Uni<Outcome> follow(
            UUID reference, SandboxCharge.Result state, BiFunction<SandboxCharge, LocalDate, SandboxCharge> next) {
        return database.transaction(tx -> tx.first(CHARGES, "reference = $1 order by id desc limit 1", reference)
                .map(latest ->
                        latest.filter(charge -> charge.result() == state).map(charge -> next.apply(charge, tx.today())))
                .invoke(row -> row.ifPresent(made -> tx.insert(CHARGES, made)))
                .map(row -> row.map(SandboxCharge::answer).orElse(new Outcome.Declined(Decline.SOFT, "wrong_state"))));
    }
}
