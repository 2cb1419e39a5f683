package dev.abone.payment.rules.matching;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.model.bank.TransferBuilder;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Six months of a generated town's transfers, whose true payers are known. {@code -Dtowns=N} tries more seeds, from {@code -Dseed}. */
class MatchingAccuracyTest {
    private int lines;
    private int numbered;
    private int numberedAndRecorded;
    private int recordedTwice;
    private final List<String> wrong = new ArrayList<>();

    @Test
    void noPaymentIsWrongAndMostLinesWithANumberAreRecorded() {
        int first = Integer.getInteger("seed", 1);
        IntStream.range(first, first + Integer.getInteger("towns", 1)).forEach(this::live);
        System.out.printf(
                Locale.ROOT,
                "%d lines: %d wrong payments; %d of %d with a number recorded (%.1f%%)%n",
                lines,
                wrong.size(),
                numberedAndRecorded,
                numbered,
                100.0 * numberedAndRecorded / numbered);

        assertThat(lines).isGreaterThan(5_000);
        assertThat(wrong).isEmpty();
        assertThat(recordedTwice).isZero();
        assertThat(100 * numberedAndRecorded).isGreaterThanOrEqualTo(80 * numbered);
    }

    private void live(int seed) {
        Office office = new Office();
        Town town = new Town(seed, 1_000, office);
        for (int month = 1; month <= 6; month++) {
            office.today = LocalDate.of(2027, month, 28);
            List<Town.Sent> sent = town.month(month);
            List<BankLine> answer =
                    office.upload("csv", sent.stream().map(Town.Sent::transfer).toList());
            for (int i = 0; i < sent.size(); i++) {
                count(seed, sent.get(i), answer.get(i));
                confirm(office, sent.get(i), answer.get(i));
            }
            uploadAgain(office, sent);
        }
    }

    private void count(int seed, Town.Sent sent, BankLine line) {
        boolean recorded = line.status() == BankLine.Status.RECORDED;
        lines++;
        numbered += sent.numbered() ? 1 : 0;
        numberedAndRecorded += (sent.numbered() && recorded) ? 1 : 0;
        if (recorded && (sent.payer() == null || !sent.payer().customer().id().equals(line.customerId()))) {
            wrong.add("Seed " + seed + ": " + line.text() + " is "
                    + (sent.payer() == null ? "a stranger's" : sent.payer().customer()) + ", and went to "
                    + line.match().customerName());
        }
    }

    /** Staff find the true payer of what is left. */
    private static void confirm(Office office, Town.Sent sent, BankLine line) {
        if (line.status() != BankLine.Status.RECORDED && sent.payer() != null) {
            sent.meant().forEach(invoice -> office.pay(invoice.id(), office.owed(invoice)));
            office.learn(line, sent.payer().customer());
            office.lines.put(
                    line.id(),
                    line.withStatus(BankLine.Status.RECORDED)
                            .withCustomerId(sent.payer().customer().id()));
        }
    }

    /** In a format that books the weekend's transfers on Monday, cuts their texts, and has no value dates and no references. */
    private void uploadAgain(Office office, List<Town.Sent> sent) {
        Set<UUID> known = Set.copyOf(office.lines.keySet());
        List<Transfer> again = sent.stream()
                .map(Town.Sent::transfer)
                .map(transfer -> TransferBuilder.builder(transfer)
                        .date(
                                transfer.date().getDayOfWeek().getValue() > 5
                                        ? transfer.date().with(TemporalAdjusters.next(DayOfWeek.MONDAY))
                                        : transfer.date())
                        .text(transfer.text()
                                .substring(0, Math.min(65, transfer.text().length())))
                        .reference(null)
                        .build())
                .toList();
        recordedTwice += Math.toIntExact(office.upload("mt940", again).stream()
                .filter(line -> !known.contains(line.id()) && line.status() == BankLine.Status.RECORDED)
                .count());
        office.lines.keySet().retainAll(known);
    }
}
