package dev.abone.subscription.storage;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.EventType;
import dev.abone.runtime.db.Constraints;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Patch;
import dev.abone.subscription.model.customer.Customer;
import dev.abone.subscription.model.customer.CustomerInput;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;
import java.util.function.Supplier;

@Singleton
public class Customers {
    public static final Table<Customer> TABLE = Table.of("customer", Customer.class);

    public Uni<Customer> create(Tx tx, CustomerInput input) {
        return stored(tx, add(tx, input.toCustomer(Ids.next(), 1, tx.now())));
    }

    public static Customer add(Tx tx, Customer customer) {
        tx.publish(
                CustomerData.CREATED,
                tx.create(TABLE, customer, CustomerData.CREATED.name()).asEvent());
        return customer;
    }

    public Uni<Customer> update(Tx tx, UUID id, Patch patch) {
        return tx.lockOwn(TABLE, id).chain(before -> {
            Customer edited = patch.applyTo(before.requirePresent(), CustomerInput.class)
                    .toCustomer(id, before.version(), before.createdAt());
            return stored(tx, store(tx, before, edited, CustomerData.UPDATED));
        });
    }

    public static Customer store(Tx tx, Customer before, Customer changed, EventType<CustomerData> event) {
        Customer after = tx.change(TABLE, before, changed, event.name());
        if (!after.equals(before)) {
            tx.publish(event, after.asEvent());
        }
        return after;
    }

    private static Uni<Customer> stored(Tx tx, Customer customer) {
        Supplier<Problem> taken = () -> Problem.conflict("external_id_taken", "Another customer has this external_id.");
        return Constraints.refusing("customer_external_id", taken, tx.flush()).replaceWith(customer);
    }
}
