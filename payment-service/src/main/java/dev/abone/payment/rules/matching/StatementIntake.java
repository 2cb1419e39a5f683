package dev.abone.payment.rules.matching;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.values.entity.Identified;
import dev.abone.values.time.Period;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file's lines on their way in, a batch at a time: which are known already, which are new, and which are taken back. */
public final class StatementIntake {
    private static final int BATCH = 500;

    private final List<BankLine> lines;
    private final Set<String> fingerprints;
    private final Overlaps overlaps;

    /**
     * @param known for a fingerprint of the batch, the stored line that is that transfer
     * @param fresh the batch's other lines
     * @param reworded stored lines that nothing pointed from, with what this file adds to their text, to be matched again
     * @param takenBack stored lines that an entry of this batch takes back, marked so
     */
    public record Sorted(
            Map<String, BankLine> known,
            List<BankLine> fresh,
            List<BankLine> reworded,
            List<BankLine> takenBack,
            BiPredicate<BankLine, UUID> mayRepeat) {}

    /** Oldest first, so that of two like transfers the earlier pays the earlier invoice. There is at least one. */
    public StatementIntake(List<BankLine> given) {
        this.lines = given.stream().sorted(comparing(BankLine::date)).toList();
        this.fingerprints = given.stream().map(BankLine::fingerprint).collect(toSet());
        this.overlaps = new Overlaps(BankLine.daysOf(given));
    }

    public List<List<BankLine>> batches() {
        return IntStream.iterate(0, start -> start < lines.size(), start -> start + BATCH)
                .mapToObj(start -> lines.subList(start, Math.min(lines.size(), start + BATCH)))
                .toList();
    }

    /** The days of the stored lines that bear on a batch. */
    public static Period daysAround(List<BankLine> batch) {
        Period days = BankLine.daysOf(batch);
        return new Period(
                days.start().minusDays(TakenBack.WITHIN_DAYS), days.end().plusDays(TakenBack.WITHIN_DAYS));
    }

    /**
     * @param stored other files' lines of {@link #daysAround} and of the batch's amounts, in or out
     * @param sameFormat those files that have this one's format
     */
    public Sorted sort(List<BankLine> batch, List<BankLine> stored, Set<UUID> sameFormat) {
        Map<String, BankLine> byFingerprint = stored.stream().collect(toMap(BankLine::fingerprint, line -> line));
        List<Overlaps.Earlier> earlier = stored.stream()
                .filter(line -> !fingerprints.contains(line.fingerprint()))
                .map(line -> new Overlaps.Earlier(Wording.of(line), sameFormat.contains(line.statementId())))
                .toList();
        List<BankLine> unknown = batch.stream()
                .filter(line -> !byFingerprint.containsKey(line.fingerprint()))
                .toList();
        Map<UUID, BankLine> repeats = overlaps.repeats(unknown, earlier);
        Period near = daysAround(batch);
        Map<UUID, BankLine> takers = TakenBack.among(Stream.concat(
                        stored.stream(),
                        lines.stream()
                                .filter(line -> near.contains(line.date())
                                        && !byFingerprint.containsKey(line.fingerprint())
                                        && !repeats.containsKey(line.id())))
                .toList());
        UnaryOperator<BankLine> marked = line -> Optional.ofNullable(takers.get(line.id()))
                .map(taker -> line.withTakenBackOn(taker.date()))
                .orElse(line);

        Map<String, BankLine> known = new HashMap<>();
        List<BankLine> fresh = new ArrayList<>();
        List<BankLine> reworded = new ArrayList<>();
        for (BankLine line : batch) {
            BankLine same = byFingerprint.getOrDefault(line.fingerprint(), repeats.get(line.id()));
            if (same == null) {
                fresh.add(marked.apply(line));
            } else {
                known.put(line.fingerprint(), same);
                if (same.isUntouched() && repeats.containsKey(line.id())) {
                    Wording.fullerText(same, line)
                            .map(same::withText)
                            .map(marked)
                            .ifPresent(reworded::add);
                }
            }
        }
        Set<UUID> freshIds = Identified.byId(fresh).keySet();
        Set<UUID> rewordedIds = Identified.byId(reworded).keySet();
        List<BankLine> takenBack = stored.stream()
                .filter(line -> line.takenBackOn() == null
                        && !rewordedIds.contains(line.id())
                        && takers.containsKey(line.id())
                        && freshIds.contains(
                                requireNonNull(takers.get(line.id())).id()))
                .map(marked)
                .map(BankLine::doubtingItsSuggestion)
                .toList();
        return new Sorted(
                known, fresh, reworded, takenBack, (line, customerId) -> overlaps.mayRepeat(line, customerId, earlier));
    }
}
