package dev.abone.payment.features.providerjob;

import dev.abone.payment.features.cardsetup.CardSetups;
import dev.abone.payment.features.charge.LookUpCharges;
import dev.abone.payment.features.charge.QueuedCharges;
import dev.abone.payment.features.checkout.CheckoutResults;
import dev.abone.payment.features.debt.ChargeBlockers;
import dev.abone.payment.features.method.CardDeletions;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.ProviderHalts;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.features.refund.RefundSending;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** All that waits for a provider. Each has a lane of its own, so a slow one holds up no other. */
@Singleton
public class ProviderJob implements ProviderWork {
    /** What waits long for a provider, a customer or staff is not the system's own work. */
    private static final String PENDING = """
            select (select count(*) from charge_request r where %s and not %s and provider not in (select name from provider where not active))
                + (select count(*) from payment where status = 'processing' and not needs_review and (not answered or check_at < $1))
                 + (select count(*) from payment where status <> 'processing' and check_at is not null and (not answered or check_at < now()))
                 + (select count(*) from card_deletion where next_try_at <= now() and provider in (select name from provider where active))
                + (select count(*) from refund where status = 'pending' and not needs_review and (not answered or check_at < $1))
                + (select count(*) from checkout where prompted)""".formatted(ChargeBlockers.NONE_ON_ANY_REQUEST, ProviderHalts.PUT_OFF);

    /** Most steps find nothing, and asking once costs far less than six claims. A claim may still find nothing where this says yes. */
    private static final String DUE = """
            select exists (select from payment where provider = $1 and status = 'processing' and check_at <= $2)
                    or exists (select from payment where provider = $1 and status <> 'processing' and check_at <= $2) as look_ups,
                exists (select from checkout where provider = $1 and check_at <= $2) as checkouts,
                exists (select from card_setup where provider = $1 and check_at <= $2) as setups,
                exists (select from refund where provider = $1 and status = 'pending' and check_at <= $2) as refunds,
                exists (select from card_deletion where provider = $1 and next_try_at <= $2) as deletions,
                exists (select from charge_request where provider = $1) as charges""";

    record Due(
            boolean lookUps, boolean checkouts, boolean setups, boolean refunds, boolean deletions, boolean charges) {}

    private static final Duration SOON = Duration.ofSeconds(15);

    private final Database database;
    private final Providers providers;
    private final QueuedCharges queued;
    private final LookUpCharges lookUps;
    private final RefundSending refunds;
    private final CheckoutResults checkouts;
    private final CardSetups setups;
    private final CardDeletions deletions;

    ProviderJob(
            Database database,
            Providers providers,
            QueuedCharges queued,
            LookUpCharges lookUps,
            RefundSending refunds,
            CheckoutResults checkouts,
            CardSetups setups,
            CardDeletions deletions) {
        this.deletions = deletions;
        this.database = database;
        this.providers = providers;
        this.queued = queued;
        this.lookUps = lookUps;
        this.refunds = refunds;
        this.checkouts = checkouts;
        this.setups = setups;
    }

    @Override
    public List<Supplier<Uni<Boolean>>> lanes() {
        return Stream.<Supplier<Uni<Boolean>>>concat(
                        Stream.of(this::step),
                        Arrays.stream(ProviderName.values()).map(name -> () -> step(name)))
                .toList();
    }

    @Override
    public Uni<Boolean> step() {
        return queued.step(Optional.empty());
    }

    private Uni<Boolean> step(ProviderName name) {
        return providers
                .find(database, name)
                .chain(provider -> provider.isEmpty()
                        ? Unis.of(false)
                        : database.query(Due.class, DUE, name, BusinessClock.now())
                                .chain(due -> work(provider.get(), due.get(0))));
    }

    /** One kind of work that fails, as when the invoice service is down, does not keep the others from their turn. */
    private Uni<Boolean> work(ProviderConnection provider, Due due) {
        Uni<Boolean> none = Unis.of(false);
        boolean active = provider.account().active();
        List<Uni<Boolean>> kinds = List.of(
                due.lookUps() ? lookUps.step(provider) : none,
                due.checkouts() ? checkouts.step(provider) : none,
                due.setups() ? setups.step(provider) : none,
                due.refunds() ? refunds.step(provider) : none,
                (due.deletions() && active) ? deletions.step(provider) : none,
                (due.charges() && active) ? queued.step(Optional.of(provider)) : none);
        return Uni.join().all(kinds).usingConcurrencyOf(1).andCollectFailures().map(found -> found.contains(true));
    }

    @Override
    public Uni<Long> pending() {
        return database.number(PENDING, BusinessClock.now().plus(SOON));
    }
}
