package dev.abone.payment.rules.matching;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Doubt;
import dev.abone.payment.model.bank.Match;
import dev.abone.payment.model.payment.Payment;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import dev.abone.values.time.Period;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks for a transfer among the payments that staff have typed in, ticked in an import or approved from a receipt, and no line has. */
public final class StaffPayments {
    /** How far a payment's date may lie from its transfer's and be taken for it unasked. */
    static final int NEAR_DAYS = 5;

    /** How far it may lie and be suggested. One that is for what the line speaks of may have been entered much later still. */
    static final int FAR_DAYS = 20;

    static final int LATEST_DAYS = 120;

    private static final Pattern TELLING_REFERENCE = Pattern.compile("(?=.*\\d).{5,}");

    private final Map<UUID, List<Payment>> byCustomer;
    private final Map<Money, List<Payment>> byAmount;
    private final Map<UUID, InvoiceClues.Found> invoices;
    private final Function<UUID, String> names;
    private final Set<UUID> taken = new HashSet<>();

    public StaffPayments(List<Payment> unlinked, List<InvoiceClues.Found> invoices, Function<UUID, String> names) {
        this.byCustomer = unlinked.stream().collect(groupingBy(Payment::customerId));
        this.byAmount = unlinked.stream().collect(groupingBy(Payment::amount));
        this.invoices = Identified.byId(invoices);
        this.names = names;
    }

    /** The days in which a payment of a transfer of these days can be dated. */
    public static Period daysAround(Period transfers) {
        return new Period(transfers.start().minusDays(FAR_DAYS), transfers.end().plusDays(LATEST_DAYS));
    }

    /** One payment of the line's amount, or several that add up to it. */
    Optional<Match> ofCustomer(BankLine line, Payer payer, Purpose purpose) {
        List<Payment> theirs = free(byCustomer.get(payer.id()))
                .filter(payment -> payment.currency().equals(line.currency()) && mayBe(payment, line, purpose))
                .toList();
        return Stream.concat(
                        AmountCombinations.making(line.amount(), theirs, Payment::amount),
                        theirs.stream().collect(groupingBy(Payment::date)).values().stream()
                                .filter(day -> Money.sum(line.currency(), day, Payment::amount)
                                        .equals(line.amount())))
                .map(group -> examined(group, line, payer, purpose))
                .min(comparing((Linking found) -> found.match().doubts().contains(Doubt.OTHER_INVOICE))
                        .thenComparing(found -> found.match().doubts().size())
                        .thenComparing(Linking::daysApart))
                .map(Linking::match);
    }

    /** The one payment of the line's amount whose reference the line has. */
    Optional<Match> byReference(BankLine line) {
        List<String> words = TextFolding.words(line.text() + " " + requireNonNullElse(line.reference(), ""));
        return only(free(byAmount.get(line.amount()))
                        .filter(payment ->
                                isTransfer(payment) && isSoonAfter(payment, line) && hasReference(words, payment)))
                .map(payment -> link(List.of(payment), "Staff recorded this amount with its reference.")
                        .doubtedIf(daysApart(line, payment) > NEAR_DAYS, Doubt.OTHER_DAY));
    }

    /** For a line with no word of who paid. */
    Optional<Match> byAmountAlone(BankLine line) {
        return only(free(byAmount.get(line.amount()))
                        .filter(payment -> isTransfer(payment) && daysApart(line, payment) <= NEAR_DAYS))
                .map(payment -> link(List.of(payment), "Staff recorded the same amount on " + payment.date() + ".")
                        .doubted(Doubt.WEAK_EVIDENCE));
    }

    void take(List<UUID> paymentIds) {
        taken.addAll(paymentIds);
    }

    public static boolean isTransfer(Payment payment) {
        return payment.method() == CollectionMethod.BANK_TRANSFER || payment.method() == CollectionMethod.OTHER;
    }

    public static boolean isSoonAfter(Payment payment, BankLine line) {
        return new Period(line.date().minusDays(NEAR_DAYS), line.date().plusDays(FAR_DAYS)).contains(payment.date());
    }

    private record Linking(Match match, long daysApart) {}

    /** A tick is dated the day of its import, and has the subscription's usual method. Cash may be a transfer entered wrongly. */
    private boolean mayBe(Payment payment, BankLine line, Purpose purpose) {
        if (isTransfer(payment) && isSoonAfter(payment, line)) {
            return true;
        }
        boolean inTime = (isTransfer(payment) || payment.imported())
                ? daysAround(new Period(line.date(), line.date())).contains(payment.date())
                : daysApart(line, payment) <= NEAR_DAYS;
        return inTime
                && invoiceOf(payment)
                        .map(invoice -> purpose.allows(invoice)
                                && !line.date().plusDays(FAR_DAYS).isBefore(invoice.expectedFrom()))
                        .orElse(purpose.invoiceNumbers().isEmpty());
    }

    private Linking examined(List<Payment> group, BankLine line, Payer payer, Purpose purpose) {
        long apart = group.stream()
                .mapToLong(payment -> daysApart(line, payment))
                .max()
                .orElseThrow();
        boolean byNumber = group.stream()
                .allMatch(payment -> invoiceOf(payment)
                        .filter(invoice -> purpose.invoiceNumbers().contains(invoice.number()))
                        .isPresent());
        Match link = link(
                group,
                "Staff recorded this amount on " + group.get(0).date() + " for the customer whose "
                        + payer.cluesInWords() + " it has.");
        return new Linking(
                link.with()
                        .clues(Stream.concat(link.clues().stream(), payer.clues().stream())
                                .toList())
                        .evidence(payer.evidence())
                        .build()
                        .doubtedIf(
                                !group.stream()
                                        .flatMap(payment -> invoiceOf(payment).stream())
                                        .allMatch(purpose::allows),
                                Doubt.OTHER_INVOICE)
                        .doubtedIf(apart > NEAR_DAYS && !byNumber, Doubt.OTHER_DAY)
                        .doubtedIf(!group.stream().allMatch(StaffPayments::isTransfer), Doubt.OTHER_METHOD),
                apart);
    }

    private Match link(List<Payment> payments, String reason) {
        UUID customerId = payments.get(0).customerId();
        return Match.of(customerId, names.apply(customerId), reason)
                .clues(List.of(Match.Clue.RECORDED_PAYMENT, Match.Clue.AMOUNT))
                .invoices(payments.stream()
                        .flatMap(payment -> invoiceOf(payment).stream()
                                .map(invoice -> new Match.Part(invoice.id(), invoice.number(), payment.amount(), null)))
                        .toList())
                .paymentIds(payments.stream().map(Payment::id).toList())
                .build();
    }

    /** As whole words, so that 12345 is not found in 9123456. */
    private static boolean hasReference(List<String> words, Payment payment) {
        String reference = TextFolding.key(requireNonNullElse(payment.reference(), ""));
        if (!TELLING_REFERENCE.matcher(reference).matches()) {
            return false;
        }
        for (int start = 0; start < words.size(); start++) {
            int reached = 0;
            for (int i = start; i < words.size() && reference.startsWith(words.get(i), reached); i++) {
                reached += words.get(i).length();
            }
            if (reached == reference.length()) {
                return true;
            }
        }
        return false;
    }

    private Optional<InvoiceClues.Found> invoiceOf(Payment payment) {
        return Optional.ofNullable(payment.invoiceId()).map(invoices::get);
    }

    private Stream<Payment> free(@Nullable List<Payment> payments) {
        return Stream.ofNullable(payments).flatMap(List::stream).filter(payment -> !taken.contains(payment.id()));
    }

    private static Optional<Payment> only(Stream<Payment> payments) {
        List<Payment> found = payments.limit(2).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static long daysApart(BankLine line, Payment payment) {
        return Math.abs(ChronoUnit.DAYS.between(line.date(), payment.date()));
    }
}
