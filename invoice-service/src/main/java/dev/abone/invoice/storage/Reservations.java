package dev.abone.invoice.storage;

import dev.abone.invoice.model.payment.Reservation;
import dev.abone.runtime.db.Table;

public final class Reservations {
    public static final Table<Reservation> TABLE = Table.of("refund_reservation", Reservation.class);

    private Reservations() {}
}
