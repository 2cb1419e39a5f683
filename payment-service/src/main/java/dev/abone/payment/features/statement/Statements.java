package dev.abone.payment.features.statement;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.abone.contracts.auth.Caller;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.rules.matching.Payers;
import dev.abone.payment.rules.matching.StatementIntake;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Identified;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes a file's transfers in, a batch to a transaction. After a crash, the same file again goes on where it stopped. */
@Singleton
class Statements {
    static final Table<BankStatement> TABLE = Table.of("bank_statement", BankStatement.class, "line_ids", "skipped");

    private static final int MOST_LINE_WARNINGS = 100;

    private final Database database;
    private final LineMatcher matcher;

    /**
     * What an upload has come to so far.
     *
     * @param lineIds by the fingerprints of the file's transfers
     * @param lines those lines and the others that it changed, as they stand
     */
    private record Progress(Map<String, UUID> lineIds, Map<UUID, BankLine> lines, Set<String> warnings) {}

    Statements(Database database, LineMatcher matcher) {
        this.database = database;
        this.matcher = matcher;
    }

    Uni<BankStatement.View> takeIn(Caller caller, BankStatement statement, StatementFile reading, boolean recording) {
        List<String> fingerprints = reading.fingerprints();
        Set<String> ownIbans = reading.ownIbans();
        List<BankLine> given = IntStream.range(0, fingerprints.size())
                .mapToObj(i -> BankLine.of(reading.transfers().get(i), fingerprints.get(i), statement.id(), ownIbans))
                .toList();
        if (given.isEmpty()) {
            return finish(statement, given, Set.of());
        }
        StatementIntake intake = new StatementIntake(given);
        Progress progress = new Progress(new HashMap<>(), new HashMap<>(), new LinkedHashSet<>());
        return PayerIbans.noteOwn(database, ownIbans)
                .chain(() -> LineMatcher.payers(database))
                .chain(payers -> Unis.inTurn(
                        intake.batches(),
                        batch -> database.transaction(
                                caller,
                                tx -> sort(tx, intake, batch, statement)
                                        .chain(sorting -> store(tx, sorting, payers, recording, progress)))))
                .map(done -> fingerprints.stream()
                        .map(fingerprint -> requireNonNull(
                                progress.lines().get(progress.lineIds().get(fingerprint))))
                        .toList())
                .chain(lines -> finish(statement, lines, progress.warnings()));
    }

    /** A stored line against other files' lines, as it was when its own file came. */
    static Uni<BiPredicate<BankLine, UUID>> mayRepeat(Tx tx, BankLine line) {
        return tx.get(TABLE, line.statementId())
                .chain(statement -> tx.list(
                                BankLines.TABLE, "statement_id = $1 and date = $2", statement.id(), line.date())
                        .chain(ofItsDay -> sort(tx, new StatementIntake(ofItsDay), List.of(line), statement)))
                .map(sorting -> (again, customerId) -> !sorting.sorted().known().isEmpty()
                        || sorting.sorted().mayRepeat().test(again, customerId));
    }

    private record Sorting(StatementIntake.Sorted sorted, Map<UUID, BankLine> stored) {}

    private static Uni<Sorting> sort(Tx tx, StatementIntake intake, List<BankLine> batch, BankStatement statement) {
        Period days = StatementIntake.daysAround(batch);
        String[] amounts = batch.stream()
                .map(line -> line.amount().amount().abs().toPlainString())
                .distinct()
                .toArray(String[]::new);
        return tx.lock(BankLines.LOCK)
                .chain(() -> tx.list(
                        BankLines.TABLE,
                        "date between $1 and $2 and abs(amount) = any($3::text[]::numeric[]) and statement_id <> $4 order by id",
                        days.start(),
                        days.end(),
                        amounts,
                        statement.id()))
                .chain(stored -> tx.ids(
                                "select id from bank_statement where id = any($1) and format = $2",
                                stored.stream().map(BankLine::statementId).collect(toSet()),
                                statement.format())
                        .map(sameFormat ->
                                new Sorting(intake.sort(batch, stored, sameFormat), Identified.byId(stored))));
    }

    private Uni<Void> store(Tx tx, Sorting sorting, Payers payers, boolean recording, Progress progress) {
        StatementIntake.Sorted sorted = sorting.sorted();
        List<BankLine> open = Stream.concat(sorted.reworded().stream(), sorted.fresh().stream())
                .toList();
        return (recording ? PayoutLines.take(tx, open) : Unis.of(open))
                .chain(lines -> matcher.match(tx, lines, payers, sorted.mayRepeat(), recording))
                .invoke(matched -> {
                    sorted.known().forEach((fingerprint, line) -> {
                        progress.lineIds().put(fingerprint, line.id());
                        progress.lines().put(line.id(), line);
                    });
                    sorted.fresh().forEach(line -> progress.lineIds().put(line.fingerprint(), line.id()));
                    Stream.concat(matched.stream(), sorted.takenBack().stream()).forEach(line -> {
                        progress.lines().put(line.id(), put(tx, sorting.stored().get(line.id()), line));
                        line.warning(tx.today()).ifPresent(progress.warnings()::add);
                    });
                })
                .replaceWithVoid();
    }

    private static BankLine put(Tx tx, @Nullable BankLine before, BankLine line) {
        if (before != null) {
            return tx.change(BankLines.TABLE, before, line, "bank_line.matched");
        }
        tx.insert(BankLines.TABLE, line);
        return line;
    }

    private Uni<BankStatement.View> finish(BankStatement begun, List<BankLine> lines, Set<String> lineWarnings) {
        int duplicates = Math.toIntExact(lines.stream()
                .filter(line -> !line.statementId().equals(begun.id()))
                .count());
        List<String> warnings = Stream.concat(
                        begun.warnings().stream(), lineWarnings.stream().limit(MOST_LINE_WARNINGS))
                .toList();
        BankStatement whole = begun.withLineIds(lines.stream().map(BankLine::id).toList())
                .withDuplicateCount(duplicates)
                .withWarnings(warnings);
        return database.transaction(tx -> Unis.done().invoke(() -> tx.update(TABLE, whole)))
                .replaceWith(whole.view(lines));
    }
}
