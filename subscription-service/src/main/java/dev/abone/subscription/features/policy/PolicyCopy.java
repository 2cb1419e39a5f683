package dev.abone.subscription.features.policy;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.PolicyData;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.inject.Singleton;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;

/** Keeps the dunning service's policies. It sends a change at once, and as an event in case that fails. */
@Internal
@PermitAll
@Singleton
@Path("/internal/dunning-policies")
public class PolicyCopy implements Handler<PolicyData> {
    /** Other lead days move the day of the next invoice, so the next billing day looks at those subscriptions. */
    private static final String KEEP = """
        with earlier as (
            update subscription set next_run_on = $6 where dunning_policy = $1 and next_run_on > $6 and exists (
                select from dunning_policy where code = $1 and version < $5 and (lead_days < $2 or trial_lead_days < $3)))
        insert into dunning_policy as p values ($1, $2, $3, $4, $5)
        on conflict (code) do update set lead_days = $2, trial_lead_days = $3, version = $5 where p.version < $5""";

    private final Database database;

    PolicyCopy(Database database) {
        this.database = database;
    }

    @POST
    public Uni<PolicyData> take(PolicyData policy) {
        return database.transaction(tx -> keep(tx, policy)).replaceWith(policy);
    }

    @Override
    public List<EventType<PolicyData>> types() {
        return List.of(PolicyData.CHANGED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<PolicyData>> events) {
        return Unis.inTurn(events, event -> keep(tx, event.data()));
    }

    private static Uni<Void> keep(Tx tx, PolicyData policy) {
        return tx.execute(
                KEEP,
                policy.code(),
                policy.leadDays(),
                policy.trialLeadDays(),
                policy.prepaid(),
                policy.version(),
                tx.today().plusDays(1));
    }
}
