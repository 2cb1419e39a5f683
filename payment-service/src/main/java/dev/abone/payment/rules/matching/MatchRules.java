package dev.abone.payment.rules.matching;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Doubt;
import dev.abone.payment.model.bank.Match;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Matches incoming lines one after the other. What a certain match takes is no longer there for the next. */
public record MatchRules(
        Pointers pointers,
        OpenInvoices invoices,
        StaffPayments payments,
        SpreadsheetMarks ticks,
        MistypedNumbers mistyped,
        Function<UUID, String> names,
        LocalDate today) {

    /** @param mayRepeat whether the line, as this customer's, may be a transfer that another file has brought */
    public Optional<Match> of(BankLine line, Clues clues, BiPredicate<BankLine, UUID> mayRepeat) {
        List<Pointer> found = pointers.of(clues);
        Optional<Match> byPayer =
                invoices.split(line, pointers.invoices(clues)).or(() -> ofLikeliest(line, clues, found));
        Optional<Match> byReference = payments.byReference(line)
                .map(link -> link.doubtedIf(Payer.of(link.customerId(), found).isContested(), Doubt.OTHER_CUSTOMER));
        return byPayer.filter(match -> byReference.isEmpty()
                        || (match.certain() && !match.paymentIds().isEmpty()))
                .or(() -> byReference)
                .or(() -> found.isEmpty()
                        ? payments.byAmountAlone(line).or(() -> invoices.byAmountAlone(line))
                        : Optional.empty())
                .map(match -> match.doubtedIf(line.takenBackOn() != null, Doubt.TAKEN_BACK)
                        .doubtedIf(
                                clues.wordsBeside(match.customerName()).anyMatch(BankWords::speaksOfReturn),
                                Doubt.RETURNED_MONEY)
                        .doubtedIf(line.date().isAfter(today), Doubt.FUTURE_DATE))
                .map(match -> mayRepeat.test(line, match.customerId())
                        ? match.doubted(Doubt.EARLIER_LINE).withClue(Match.Clue.EARLIER_LINE)
                        : match);
    }

    public void take(Match match) {
        if (match.paymentIds().isEmpty()) {
            invoices.take(match.invoices());
        }
        payments.take(match.paymentIds());
    }

    /** Of several who are as likely, the one whom the amount fits. */
    private Optional<Match> ofLikeliest(BankLine line, Clues clues, List<Pointer> found) {
        List<Payer> likeliest = Payer.likeliest(found);
        List<Match> fitting = likeliest.stream()
                .map(payer -> ofPayer(line, clues, payer)
                        .doubtedIf(likeliest.size() > 1 || payer.isContested(), Doubt.OTHER_CUSTOMER))
                .filter(match -> likeliest.size() == 1 || match.clues().contains(Match.Clue.AMOUNT))
                .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** A name is enough to link a line to a payment, as that moves no money. */
    private Match ofPayer(BankLine line, Clues clues, Payer payer) {
        String name = names.apply(payer.id());
        Purpose purpose = Purpose.of(payer, name, clues);
        return payments.ofCustomer(line, payer, purpose)
                .map(link -> link.doubtedIf(!payer.isSure() && !payer.isNamed(), Doubt.WEAK_EVIDENCE))
                .orElseGet(() -> invoices.match(line, payer, name, purpose)
                        .doubtedIf(!payer.isSure(), Doubt.WEAK_EVIDENCE)
                        .doubtedIf(ticks.mayHold(line, payer.id(), purpose), Doubt.TICKED))
                .doubtedIf(mistyped.mayBe(payer, name, clues, line.amount()), Doubt.MISTYPED_NUMBER);
    }
}
