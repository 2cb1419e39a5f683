package dev.abone.gateway.user;

import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.event.StaffData;
import dev.abone.gateway.GatewaySettings;
import dev.abone.gateway.account.Role;
import dev.abone.gateway.account.User;
import dev.abone.gateway.account.UserRepository;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.job.WorkerLoop;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Function;

@Singleton
public class Users {
    private final Passwords passwords;
    private final SubscriptionClient subscriptionService;
    private final UserRepository repository;

    Users(Passwords passwords, SubscriptionClient subscriptionService, UserRepository repository) {
        this.passwords = passwords;
        this.subscriptionService = subscriptionService;
        this.repository = repository;
    }

    void createFirstAdmin(@Observes StartupEvent event, GatewaySettings settings, Database database) {
        database.transaction(tx -> tx.lock("users")
                        .chain(() -> repository.hasAny(tx))
                        .call(any -> any ? Unis.done() : firstAdmin(tx, settings)))
                .await()
                .atMost(WorkerLoop.LONGEST_STEP);
    }

    private Uni<?> firstAdmin(Tx tx, GatewaySettings settings) {
        if (settings.adminPassword().isEmpty()) {
            Log.warn("There is no user yet. Set ABONE_GATEWAY_ADMIN_PASSWORD to have the first admin made.");
            return Unis.done();
        }
        return create(
                tx,
                new UserInput(
                        settings.adminEmail(),
                        "Admin",
                        Role.ADMIN,
                        null,
                        true,
                        settings.adminPassword().get()));
    }

    Uni<User> create(Tx tx, UserInput input) {
        if (input.password() == null) {
            throw Problem.invalid("password", "is required");
        }
        return passwords
                .hash(input.password())
                .map(hash -> input.toUser(Ids.next(), 1, hash, 1, tx.now()))
                .chain(user -> unlessTaken(repository.create(tx, user, "user.created")))
                .call(user -> checked(tx, user));
    }

    Uni<User> update(Tx tx, UUID id, Patch patch) {
        return change(tx, id, before -> {
            UserInput input = patch.applyTo(before, UserInput.class);
            Uni<String> hash =
                    input.password() == null ? Unis.of(before.passwordHash()) : passwords.hash(input.password());
            return hash.map(
                    kept -> input.toUser(id, before.version(), kept, before.tokenGeneration(), before.createdAt()));
        });
    }

    /** One at a time, so that two admins cannot each remove the other. */
    Uni<User> change(Tx tx, UUID id, Function<User, Uni<User>> edit) {
        return tx.lock("users")
                .chain(() -> repository.get(tx, id))
                .chain(before -> edit.apply(before)
                        .chain(edited ->
                                unlessTaken(repository.change(tx, before, before.after(edited), "user.updated")))
                        .call(after -> checked(tx, after))
                        .call(() -> before.role() == Role.ADMIN && before.active() ? requireAnAdmin(tx) : Unis.done()));
    }

    private static Uni<User> unlessTaken(Uni<User> storing) {
        return Constraints.refusing(
                "user_email", () -> Problem.conflict("email_taken", "Another user has this e-mail address."), storing);
    }

    private Uni<?> checked(Tx tx, User user) {
        if (user.customerId() == null || user.version() > 1) {
            tx.publish(
                    StaffData.SAVED,
                    new StaffData(
                            user.id(),
                            user.version(),
                            user.customerId() == null ? user.email() : "",
                            user.role().code(),
                            user.active()));
        }
        return user.customerId() == null || !user.active()
                ? Unis.done()
                : subscriptionService.customer(user.customerId());
    }

    private Uni<Boolean> requireAnAdmin(Tx tx) {
        return repository.hasActiveAdmin(tx).invoke(any -> {
            if (!any) {
                throw Problem.conflict("last_admin", "At least one active admin must remain.");
            }
        });
    }
}
