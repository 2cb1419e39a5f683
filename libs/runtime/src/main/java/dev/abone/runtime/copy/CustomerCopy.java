package dev.abone.runtime.copy;

import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.EventType;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.privacy.PersonalData;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.UUID;

/** The customers, in a service that does not own them. A customer's money is changed only under their row's lock. */
public abstract class CustomerCopy extends RecordCopy<CustomerData> {
    public static final Table<CustomerData> TABLE = Table.of("customer", CustomerData.class);

    private final PersonalData data;

    protected CustomerCopy(Database database, SubscriptionClient subscriptionService, PersonalData data) {
        super(TABLE, database, subscriptionService::customer);
        this.data = data;
    }

    @Override
    public List<EventType<CustomerData>> types() {
        return List.of(CustomerData.CREATED, CustomerData.UPDATED, CustomerData.DELETED, CustomerData.ERASED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<CustomerData>> events) {
        List<UUID> erased = events.stream()
                .filter(event -> event.is(CustomerData.ERASED))
                .map(event -> event.data().id())
                .toList();
        return super.handle(tx, events).chain(() -> Unis.inTurn(erased, id -> data.erase(tx, id)));
    }
}
