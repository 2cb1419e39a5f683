package dev.abone.law.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The laws of money: none goes out that did not come in, none goes out twice, and only a debt draws a fee. */
final class Till {
    private static final double HALF_A_KURUS = 0.005;

    private final Shop shop;
    private final Map<String, Double> paidOutByInvoice = new HashMap<>();
    private int lostDisputes;

    Till(Shop shop) {
        this.shop = shop;
    }

    void see(Seen before, Seen now) {
        now.documents().stream()
                .skip(before == null ? 0 : before.documents().size())
                .forEach(document -> {
                    if (document.isNote() && document.toBalance() > 0 && document.invoiceId() != null) {
                        Seen.Document invoice = now.document(document.invoiceId());
                        assertThat(invoice.owed())
                                .as("owed on an invoice whose credit went to the balance")
                                .isZero();
                    }
                    if (document.isFee()) {
                        checkFee(document, now);
                    }
                });
        for (Seen.Document fee : now.documents()) {
            if (fee.isFee()
                    && fee.isOpen()
                    && before != null
                    && before.documents().stream().anyMatch(was -> was.id().equals(fee.invoiceId()) && was.isOpen())) {
                assertThat(givenUp(before.document(fee.invoiceId()), now.document(fee.invoiceId())))
                        .as("an invoice was given up, and its fee is still owed")
                        .isFalse();
            }
        }
    }

    void takenBack(Seen.Payment payment, boolean dispute) {
        lostDisputes += dispute ? 1 : 0;
        paidOutByInvoice.merge(String.valueOf(payment.invoiceId()), payment.amount(), Double::sum);
    }

    boolean hasLostADispute() {
        return lostDisputes > 0;
    }

    /** Once all are won, no bad debt may be left of them. */
    void disputeWonLate() {
        lostDisputes--;
    }

    void refunded(Seen.Payment payment, double amount, Seen before, Seen after) {
        double noted = -after.documents().stream()
                .skip(before.documents().size())
                .limit(1)
                .filter(Seen.Document::isNote)
                .mapToDouble(Seen.Document::total)
                .sum();
        double paidOut = paidOutByInvoice.merge(String.valueOf(payment.invoiceId()), amount - noted, Double::sum);
        double credited = before.documents().stream()
                .filter(note -> note.isNote()
                        && payment.invoiceId() != null
                        && payment.invoiceId().equals(note.invoiceId()))
                .mapToDouble(Seen.Document::toBalance)
                .sum();
        if (noted > 0) {
            assertThat(Math.min(shop.balance(), credited - paidOut))
                    .as("credit left on the balance while the refund made a second credit note")
                    .isLessThan(HALF_A_KURUS);
        }
    }

    void close(Seen seen) {
        List<Seen.Payment> payments = shop.payments();
        double held = payments.stream().mapToDouble(Seen.Payment::left).sum();
        double balance = shop.balance();
        double settled = seen.documents().stream()
                .filter(document -> !document.struckOut())
                .mapToDouble(document -> document.total() - document.owed() - document.writtenOff())
                .sum();
        assertThat(balance).as("the balance").isNotNegative();
        assertThat(settled)
                .as("what is paid of the invoices, less what was given back")
                .isGreaterThan(-HALF_A_KURUS);
        if (hasLostADispute()) {
            assertThat(held)
                    .as("money kept, against the invoices paid and the balance")
                    .isLessThan(settled + balance + HALF_A_KURUS);
        } else {
            assertThat(payments)
                    .as("payments of which more went back than came")
                    .noneMatch(payment -> payment.left() < -HALF_A_KURUS);
            assertThat(held)
                    .as("money kept, against the invoices paid and the balance")
                    .isCloseTo(settled + balance, within(HALF_A_KURUS));
        }
    }

    private static void checkFee(Seen.Document fee, Seen now) {
        Seen.Document late = now.document(fee.invoiceId());
        double credited = now.documents().stream()
                .takeWhile(document -> !document.id().equals(fee.id()))
                .filter(note -> note.isNote() && late.id().equals(note.invoiceId()))
                .mapToDouble(Seen.Document::total)
                .sum();
        assertThat(fee.total()).as("a late fee").isCloseTo((late.total() + credited) * Policy.LATE_FEE, within(0.0051));
        assertThat(now.status().equals("incomplete") || late.id().equals(now.offerId()))
                .as("a late fee on an offer")
                .isFalse();
    }

    private static boolean givenUp(Seen.Document before, Seen.Document now) {
        return now.status().equals("cancelled") || now.writtenOff() > before.writtenOff();
    }
}
