package dev.abone.payment.features.providersetup;

import static java.util.Objects.requireNonNullElse;

import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.provider.KeyTrial;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderAccount;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Tx;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tries a provider's keys when they or its mode change, and guards what belongs to the account so far. */
@Singleton
class KeyChanges {
    private static final String IN_USE = """
            select where exists (select from payment_method where provider = $1 and sealed_token is not null)
                      or exists (select from payment where provider = $1 and status not in ('failed', 'cancelled'))""";

    /**
     * What the provider said, before the change is made.
     *
     * @param earlierAccount null where it is not known
     */
    record Tried(
            long ofVersion,
            KeyTrial trial,
            boolean changed,
            @Nullable String earlierAccount) {}

    private final Providers providers;

    KeyChanges(Providers providers) {
        this.providers = providers;
    }

    /** Empty where neither the keys nor the mode is given anew. */
    Uni<Optional<Tried>> tryOut(ProviderAccount before, ProviderAccount after, boolean keysGiven) {
        boolean otherMode = before.testMode() != after.testMode();
        if (after.sealedCredentials() == null || !(keysGiven || otherMode)) {
            return Unis.of(Optional.empty());
        }
        boolean changed = before.sealedCredentials() != null
                && (otherMode || !providers.credentialsOf(before).equals(providers.credentialsOf(after)));
        return providers
                .tryKeys(after)
                .call(trial -> (keysGiven && trial instanceof KeyTrial.Refused refused)
                        ? requireOfOtherMode(after, refused.why())
                        : Unis.done())
                .chain(trial -> (changed && before.account() == null
                                ? providers.tryKeys(before).map(KeyChanges::accountOf)
                                : Unis.of(Optional.ofNullable(before.account())))
                        .map(earlier ->
                                Optional.of(new Tried(before.version(), trial, changed, earlier.orElse(null)))));
    }

    /** Gives the account as it is to be stored. */
    Uni<ProviderAccount> accept(Tx tx, ProviderAccount after, Tried tried, boolean confirmed) {
        if (tried.ofVersion() != after.version()) {
            throw Problem.conflict(
                    "changed_meanwhile",
                    "The provider's settings were changed while its keys were being tried. Try again.");
        }
        Optional<String> account = accountOf(tried.trial());
        boolean mayBeAnother = tried.changed()
                && account.filter(now -> now.equals(tried.earlierAccount())).isEmpty();
        return ((mayBeAnother && !confirmed) ? tx.exists(IN_USE, after.name()) : Unis.of(false)).map(inUse -> {
            if (inUse) {
                throw Problem.conflict(
                        "account_change_unconfirmed",
                        "The saved cards and past payments belong to "
                                + requireNonNullElse(tried.earlierAccount(), "the earlier keys' account")
                                + ", and the new settings to "
                                + account.orElse("one that " + after.name().code() + " did not name")
                                + ". Another account or mode can neither charge nor refund them. To go on, send confirm_account_change.");
            }
            return after.withAccount(account.orElse(tried.changed() ? null : after.account()));
        });
    }

    /** Keys and mode may be changed one after the other, so keys that fit the other mode are kept. */
    private Uni<Void> requireOfOtherMode(ProviderAccount account, Outcome.NotDone why) {
        return providers
                .tryKeys(account.withTestMode(!account.testMode()))
                .invoke(trial -> {
                    if (!(trial instanceof KeyTrial.Accepted)) {
                        throw Problem.invalid(
                                        "credentials",
                                        "are refused by " + account.name().code() + ": "
                                                + requireNonNullElse(why.message(), why.code()))
                                .coded("credentials_refused");
                    }
                })
                .replaceWithVoid();
    }

    private static Optional<String> accountOf(KeyTrial trial) {
        return trial instanceof KeyTrial.Accepted accepted ? Optional.of(accepted.account()) : Optional.empty();
    }
}
