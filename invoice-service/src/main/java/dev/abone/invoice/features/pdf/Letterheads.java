package dev.abone.invoice.features.pdf;

import dev.abone.runtime.db.Table;

final class Letterheads {
    static final Table<Letterhead> TABLE = Table.of("letterhead", Letterhead.class);

    private Letterheads() {}
}
