package dev.abone.contracts.event;

import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Versioned;

/** What an event says. Partners read it, so fields are only ever added, and none holds a cost, a note or a secret. */
public interface EventData extends Versioned {
    /** What the event is about. */
    String subject();

    /** Events with the same key stay in order within a topic. */
    String key();

    /** An event about one of a customer's records. */
    interface OfCustomer extends EventData, Identified, CustomerOwned {
        @Override
        default String subject() {
            return id().toString();
        }

        @Override
        default String key() {
            return customerId().toString();
        }
    }
}
