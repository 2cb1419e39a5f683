package dev.abone.subscription.storage;

import static java.util.Objects.requireNonNullElseGet;

import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.subscription.model.history.MrrChange;
import dev.abone.subscription.model.history.Terms;
import dev.abone.subscription.model.subscription.Note;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.timeline.Change;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.time.Dates;
import java.time.LocalDate;
import java.util.UUID;

/** Keeps what is asked about a subscription's past: its terms, its extensions, and what it added to MRR. */
public final class History {
    static final Table<Terms> TERMS = Table.of("terms", Terms.class);
    public static final Table<ExtensionRecord> EXTENSIONS = Table.of("extension", ExtensionRecord.class);
    private static final Table<MrrChange> MRR = Table.of("mrr_change", MrrChange.class);

    public record ExtensionRecord(UUID id, UUID subscriptionId, LocalDate date, int days, String reason, String actor)
            implements Identified {}

    private History() {}

    public static void note(Tx tx, Change.OfSubscription change) {
        Subscription before = change.before();
        Subscription after = change.after();
        if (before == null || Terms.differ(before, after)) {
            Note note = requireNonNullElseGet(
                    change.note(),
                    () -> new Note(
                            before == null ? "Created" : "Edited", tx.caller().name()));
            tx.insert(
                    TERMS,
                    Terms.of(
                            after,
                            before == null ? Dates.earlier(after.startDate(), change.on()) : change.on(),
                            note,
                            tx.now()));
        }
        MrrChange.between(before, after, change.on()).forEach(movement -> tx.insert(MRR, movement));
    }

    public static void note(Tx tx, UUID subscriptionId, Change.Extended extended) {
        tx.create(
                EXTENSIONS,
                new ExtensionRecord(
                        Ids.next(),
                        subscriptionId,
                        tx.today(),
                        extended.days(),
                        extended.reason(),
                        tx.caller().name()),
                "subscription.extended");
    }
}
