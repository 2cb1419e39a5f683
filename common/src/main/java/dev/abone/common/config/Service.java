package dev.abone.common.config;

import dev.abone.common.value.Coded;
import java.util.List;

public enum Service implements Coded {
    SUBSCRIPTION,
    INVOICE,
    PAYMENT,
    DUNNING,
    GATEWAY;

    public static final List<Service> BEHIND_GATEWAY = List.of(SUBSCRIPTION, INVOICE, PAYMENT, DUNNING);
}
