package dev.abone.payment.adapter;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.CustomerData;
import dev.abone.payment.model.provider.ChargeCall;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.RefundCall;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Takes a test card through a charge and a refund at a provider, and reads its report. It books nothing. It stops at the first step that fails. */
public final class ProviderCheck {
    /** Old enough for every adapter to ask its provider. */
    private static final Duration AGE = Duration.ofMinutes(5);

    public record Step(String name, boolean passed, String answer) {}

    private final CardProvider adapter;
    private final List<Step> steps = new ArrayList<>();

    private ProviderCheck(CardProvider adapter) {
        this.adapter = adapter;
    }

    public static Uni<List<Step>> run(CardProvider adapter, String token, CustomerData buyer, String buyerAddress) {
        Money amount = Money.of("100.00", adapter.capabilities().takes(Currency.getInstance("TRY")) ? "TRY" : "USD");
        ChargeCall call = new ChargeCall(Ids.next(), null, amount, token, false, buyer, buyerAddress, null, AGE);
        ProviderCheck check = new ProviderCheck(adapter);
        return adapter.within(adapter::tryKeys, KeyTrial.UNANSWERED)
                .chain(trial -> check.areForTests(trial) ? check.charge(call) : Unis.done())
                .map(done -> List.copyOf(check.steps));
    }

    private boolean areForTests(KeyTrial trial) {
        if (trial instanceof KeyTrial.Accepted keys) {
            steps.add(new Step(
                    "keys", keys.test(), keys.account() + (keys.test() ? "" : ": live keys would move real money")));
            return keys.test();
        }
        steps.add(new Step(
                "keys", false, inWords(trial instanceof KeyTrial.Refused refused ? refused.why() : Outcome.UNKNOWN)));
        return false;
    }

    /** The look-up is by Abone's reference, as after a lost answer. */
    private Uni<Void> charge(ChargeCall call) {
        return step(
                "charge of " + call.amount(),
                () -> adapter.charge(call),
                taken -> step(
                        "look-up",
                        () -> adapter.lookUp(call),
                        found -> refund(new RefundCall(
                                Ids.next(), call.reference(), taken.providerId(), call.amount(), null, AGE))));
    }

    private Uni<Void> refund(RefundCall call) {
        return step(
                "refund",
                () -> adapter.refund(call),
                sent -> step("look-up of the refund", () -> adapter.lookUpRefund(call), found -> readReport()));
    }

    /** A report can be hours late, so this shows only that the keys may read it. */
    private Uni<Void> readReport() {
        String name = "report of today's transactions";
        Uni<Step> read = Uni.createFrom()
                .deferred(() -> adapter.reports()
                        .transactions(LocalDate.ofInstant(BusinessClock.now(), ZoneOffset.UTC), ZoneOffset.UTC, null))
                .map(page ->
                        new Step(name, true, "read, with " + page.transactions().size() + " on its first page"))
                .onFailure(Problem.class)
                .recoverWithItem(refusal -> new Step(name, false, refusal.detail()));
        return adapter.within(() -> read, new Step(name, false, inWords(Outcome.UNKNOWN)))
                .invoke(steps::add)
                .replaceWithVoid();
    }

    private Uni<Void> step(String name, Supplier<Uni<Outcome>> call, Function<Outcome.Taken, Uni<Void>> next) {
        return adapter.ask(call).chain(outcome -> {
            steps.add(new Step(name, outcome instanceof Outcome.Taken, inWords(outcome)));
            return outcome instanceof Outcome.Taken taken ? next.apply(taken) : Unis.done();
        });
    }

    private static String inWords(Outcome outcome) {
        if (outcome instanceof Outcome.Taken taken) {
            return "done, as " + requireNonNullElse(taken.providerId(), "one without an id")
                    + (taken.fee() == null ? "" : ", for a fee of " + taken.fee());
        }
        if (outcome instanceof Outcome.Declined declined) {
            return "declined with " + declined.code() + (declined.message() == null ? "" : ": " + declined.message());
        }
        if (outcome instanceof Outcome.NotDone refusal) {
            return "refused with " + refusal.code() + (refusal.message() == null ? "" : ": " + refusal.message());
        }
        if (outcome instanceof Outcome.Pending) {
            return "still pending at the provider";
        }
        return outcome instanceof Outcome.NotFound ? "the provider does not find it" : "no clear answer";
    }
}
