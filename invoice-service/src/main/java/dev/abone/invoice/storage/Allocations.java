package dev.abone.invoice.storage;

import dev.abone.invoice.model.payment.Allocation;
import dev.abone.runtime.db.Table;

public final class Allocations {
    public static final Table<Allocation> TABLE = Table.of("allocation", Allocation.class);

    private Allocations() {}
}
