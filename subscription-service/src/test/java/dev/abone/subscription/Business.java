package dev.abone.subscription;

import java.util.UUID;

/** What the business does, in its own words. A service test extends this, and makes its own customers. */
public abstract class Business {
    protected static final String ALARM_ITEMS =
            "[{description: 'Alarm', unit_price: '3300.00'}, {description: 'SMS', unit_price: '50.00'}, {description: 'Hat', unit_price: '100.00'}]";

    protected SubscriptionBed bed;
    protected final Api admin = new Api(() -> bed.as("admin"));

    protected Api asCustomer(String customer) {
        return new Api(() -> bed.asCustomer(UUID.fromString(customer)));
    }

    protected String customer(String name) {
        return admin.create("/v1/customers", "{name: '%s'}", name);
    }

    protected String customerIn(String country, String currency) {
        return admin.create("/v1/customers", "{name: 'Müşteri', country: '%s', currency: '%s'}", country, currency);
    }

    protected String site(String customer, String name, String accountNo) {
        return admin.create("/v1/customers/" + customer + "/sites", "{name: '%s', account_no: '%s'}", name, accountNo);
    }

    /** {@code fields} are those of the request beside the code and the name. */
    protected String plan(String name, String fields) {
        return admin.create("/v1/plans", "{code: '%s', name: '%s', %s}", UUID.randomUUID(), name, fields);
    }

    /** {@code fields} are those of the request beside the customer. */
    protected String subscribe(String customer, String fields, Object... values) {
        return admin.create("/v1/subscriptions", "{customer_id: '" + customer + "', " + fields + "}", values);
    }

    /** For 1,000.00 a month from today, so one invoice is due at once. */
    protected String subscribeForCash(String customer) {
        return subscribe(customer, "collection: 'cash', items: [{description: 'Alarm', unit_price: 1000}]");
    }

    protected static String pathOf(String subscription) {
        return "/v1/subscriptions/" + subscription;
    }
}
