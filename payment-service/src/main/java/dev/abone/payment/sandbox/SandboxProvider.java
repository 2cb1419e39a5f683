package dev.abone.payment.sandbox;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.abone.common.config.Settings;
import dev.abone.common.db.Database;
import dev.abone.common.db.Table;
import dev.abone.common.problem.Problem;
import dev.abone.common.value.Coded;
import dev.abone.payment.provider.CardProvider;
import dev.abone.payment.provider.ChargeOrder;
import dev.abone.payment.provider.Decline;
import dev.abone.payment.provider.Outcome;
import dev.abone.payment.provider.Patience;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Moves no money. It commits its own record apart from Abone's, as a real provider would. */
@Singleton
class SandboxProvider implements CardProvider {
    static final Table<SandboxCharge> CHARGES = Table.of("sandbox_charge", SandboxCharge.class);

    private final Database database;
    private final Settings settings;

    SandboxProvider(Database database, Settings settings) {
        this.database = database;
        this.settings = settings;
    }

    @Override
    public String name() {
        return "sandbox";
    }

    @Override
    public boolean enabled() {
        return settings.sandbox().enabled();
    }

    @Override
    public Patience patience() {
        return new Patience(Duration.ofSeconds(4), Duration.ofSeconds(8), Duration.ofMillis(100));
    }

    @Override
    public void checkToken(String token) {
        if (SandboxToken.of(token).isEmpty()) {
            throw Problem.invalid(
                    "token",
                    Arrays.stream(SandboxToken.values())
                            .map(Coded::code)
                            .collect(joining(", ", "must be one of: ", "")));
        }
    }

    @Override
    public Uni<Map<UUID, Outcome>> charge(List<ChargeOrder> orders) {
        List<UUID> references = orders.stream().map(ChargeOrder::reference).toList();
        return database.transaction(tx -> tx.ids(
                        "select reference from sandbox_charge where reference = any($1)", references)
                .map(seen -> orders.stream()
                        .map(order -> SandboxCharge.of(order, seen.contains(order.reference()), tx.today()))
                        .toList())
                .invoke(charges -> charges.forEach(charge -> tx.insert(CHARGES, charge)))
                .map(charges -> charges.stream().collect(toMap(SandboxCharge::reference, SandboxCharge::answer))));
    }

    @Override
    public Uni<Map<UUID, Outcome>> lookUp(List<UUID> references) {
        return database.list(CHARGES, "reference = any($1) order by id", references)
                .map(charges -> {
                    Map<UUID, Outcome> outcomes = new HashMap<>();
                    references.forEach(reference -> outcomes.put(reference, new Outcome.NotFound()));
                    charges.forEach(charge -> outcomes.put(charge.reference(), charge.onLookUp()));
                    return outcomes;
                });
    }

    @Override
    public Uni<Outcome> refund(RefundCall call) {
        return database.transaction(tx -> tx.first(
                        CHARGES, "reference = $1 and result = 'taken'", call.chargeReference())
                .map(charge -> charge.map(taken -> taken.refund(call, tx.today())))
                .invoke(refund -> refund.ifPresent(row -> tx.insert(CHARGES, row)))
                .map(refund -> refund.map(SandboxCharge::answer)
                        .orElse(new Outcome.Declined(Decline.HARD, "no_such_charge"))));
    }

    @Override
    public Uni<Outcome> lookUpRefund(RefundCall call) {
        return lookUp(List.of(call.reference())).map(outcomes -> requireNonNull(outcomes.get(call.reference())));
    }
}
