package dev.abone.common.peer;

import dev.abone.common.config.Service;
import dev.abone.common.db.Database;
import dev.abone.common.db.Table;
import dev.abone.common.event.CustomerData;
import dev.abone.common.event.EventType;
import java.util.List;

/** The customers, in a service that does not own them. A customer's money is changed only under their row's lock. */
public abstract class CustomerCopy extends Copy<CustomerData> {
    public static final Table<CustomerData> TABLE = Table.of("customer", CustomerData.class);

    protected CustomerCopy(Database database, Peers peers) {
        super(TABLE, Service.SUBSCRIPTION, "/internal/customers/", database, peers);
    }

    @Override
    public List<EventType<CustomerData>> types() {
        return List.of(CustomerData.CREATED, CustomerData.UPDATED);
    }
}
