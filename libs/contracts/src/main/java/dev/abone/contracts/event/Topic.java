package dev.abone.contracts.event;

import java.util.List;

public enum Topic {
    SUBSCRIPTION("abone.subscription"),
    INVOICE("abone.invoice"),
    PAYMENT("abone.payment"),
    DUNNING("abone.dunning"),
    /** Read by every service. */
    BILLING_DAYS("abone.internal.billing-days"),
    TO_SUBSCRIPTION("abone.internal.subscription"),
    TO_INVOICE("abone.internal.invoice"),
    TO_PAYMENT("abone.internal.payment"),
    TO_DUNNING("abone.internal.dunning");

    /** What partners read. */
    public static final List<Topic> PUBLIC = List.of(SUBSCRIPTION, INVOICE, PAYMENT, DUNNING);

    private final String kafkaName;

    Topic(String kafkaName) {
        this.kafkaName = kafkaName;
    }

    public String kafkaName() {
        return kafkaName;
    }
}
