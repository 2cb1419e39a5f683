package dev.abone.contracts.system;

import dev.abone.values.code.Coded;
import java.util.List;

public enum Service implements Coded {
    SUBSCRIPTION,
    INVOICE,
    PAYMENT,
    DUNNING,
    GATEWAY;

    public static final List<Service> BEHIND_GATEWAY = List.of(SUBSCRIPTION, INVOICE, PAYMENT, DUNNING);
}
