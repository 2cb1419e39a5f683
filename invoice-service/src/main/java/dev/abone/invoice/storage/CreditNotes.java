package dev.abone.invoice.storage;

import dev.abone.contracts.event.CreditNoteData;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;

public final class CreditNotes {
    public static final Table<CreditNote> TABLE = Table.of("credit_note", CreditNote.class);

    private CreditNotes() {}

    public static void store(Tx tx, CreditNote note) {
        tx.publish(
                CreditNoteData.ISSUED,
                tx.create(TABLE, note, CreditNoteData.ISSUED.name()).asEvent());
    }
}
