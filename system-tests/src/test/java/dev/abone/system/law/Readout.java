package dev.abone.system.law;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toSet;

import dev.abone.law.model.Seen;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Subscriber;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What the API shows of one subscription, in the model's words. */
final class Readout {
    private static final Comparator<Answer> AS_BOOKED = Comparator.<Answer, Instant>comparing(
                    document -> Instant.parse(document.text("created_at")))
            .thenComparing(document -> !isNote(document))
            .thenComparing(document -> document.text("number"));

    private final Subscriber subscriber;

    Readout(Subscriber subscriber) {
        this.subscriber = subscriber;
    }

    static double amount(Answer record, String field) {
        return record.at(field).json().asDouble();
    }

    Seen look(LocalDate today) {
        Answer subscription = subscriber.read();
        List<Seen.Document> documents = Stream.concat(all("invoices").stream(), all("credit-notes").stream())
                .sorted(AS_BOOKED)
                .map(document -> isNote(document) ? note(document) : invoice(document))
                .toList();
        Set<String> withdrawn = documents.stream()
                .filter(Seen.Document::withdrawn)
                .map(Seen.Document::id)
                .collect(toSet());
        return new Seen(
                subscription.text("status"),
                subscription.text("items.0.description"),
                subscription.text("cycle"),
                subscription.text("alignment").equals("calendar"),
                date(subscription, "ends_on"),
                offerId(subscription, documents),
                schedule().stream()
                        .filter(period -> period.invoiceId() == null
                                ? period.status().equals("skipped")
                                        && !period.start().isAfter(today)
                                : !withdrawn.contains(period.invoiceId()))
                        .toList(),
                documents);
    }

    List<Seen.Period> schedule() {
        return subscriber.client().all(subscriber.path() + "/periods").stream()
                .map(period -> new Seen.Period(
                        period.at("number").json().asInt(),
                        period.id(),
                        date(period, "start"),
                        date(period, "end"),
                        period.text("status"),
                        text(period, "invoice_id"),
                        amount(period, "total")))
                .toList();
    }

    List<Seen.Payment> payments() {
        List<Answer> disputes = all("disputes");
        return all("payments").stream()
                .filter(payment -> !payment.text("status").equals("failed"))
                .sorted(comparing(Answer::id))
                .map(payment -> {
                    double lost = disputes.stream()
                            .filter(dispute ->
                                    dispute.line("payment_id", "status").equals(payment.id() + " lost"))
                            .mapToDouble(dispute -> amount(dispute, "amount"))
                            .sum();
                    double kept = payment.text("status").equals("reversed") ? 0 : amount(payment, "amount");
                    return new Seen.Payment(
                            payment.id(),
                            text(payment, "invoice_id"),
                            amount(payment, "amount"),
                            kept - amount(payment, "refunded_amount") - lost);
                })
                .toList();
    }

    double balance() {
        return amount(
                subscriber
                        .client()
                        .get("/v1/customers/" + subscriber.customer() + "/balance")
                        .expect(200),
                "currencies.TRY");
    }

    private List<Answer> all(String list) {
        return subscriber.client().all("/v1/" + list + "?customer_id=" + subscriber.customer());
    }

    /** The invoice that carries a subscription on is an offer where it is for no period. */
    private static String offerId(Answer subscription, List<Seen.Document> documents) {
        return documents.stream()
                .filter(invoice ->
                        invoice.id().equals(text(subscription, "renewal_invoice_id")) && invoice.periodId() == null)
                .map(Seen.Document::id)
                .findFirst()
                .orElse(null);
    }

    /** The shop's staff give no reason for what they cancel, and a subscription does. */
    private static Seen.Document invoice(Answer invoice) {
        boolean undone = invoice.text("status").matches("cancelled|refunded");
        return new Seen.Document(
                invoice.id(),
                invoice.text("kind"),
                invoice.text("status"),
                text(invoice, "late_invoice_id"),
                text(invoice, "period_id"),
                date(invoice, "period.start"),
                date(invoice, "period.end"),
                undone && text(invoice, "close_reason") != null && text(invoice, "late_invoice_id") == null,
                text(invoice, "cancelled_on") != null,
                amount(invoice, "total"),
                amount(invoice, "balance"),
                amount(invoice, "amount_written_off"),
                0,
                lines(invoice, invoice.id(), 1));
    }

    private static Seen.Document note(Answer note) {
        String invoiceId = text(note, "invoice_id");
        return new Seen.Document(
                note.id(),
                "credit_note",
                "issued",
                invoiceId,
                null,
                null,
                null,
                false,
                false,
                -amount(note, "total"),
                0,
                0,
                amount(note, "to_balance"),
                lines(note, invoiceId, -1));
    }

    private static List<Seen.Line> lines(Answer document, String invoiceId, int sign) {
        return document.rows("lines").stream()
                .map(line -> new Seen.Line(
                        line.text("description"),
                        date(line, "period.start"),
                        date(line, "period.end"),
                        sign * amount(line, "total") >= 0,
                        line.json().has("source")
                                ? line.text("source.invoice_id") + "/" + line.text("source.line")
                                : invoiceId + "/" + line.text("number"),
                        sign * (amount(line, "amount") - amount(line, "discount")),
                        sign * amount(line, "total")))
                .toList();
    }

    private static boolean isNote(Answer document) {
        return document.json().has("to_balance");
    }

    private static String text(Answer record, String field) {
        return record.at(field).json().textValue();
    }

    private static LocalDate date(Answer record, String field) {
        return text(record, field) == null ? null : LocalDate.parse(text(record, field));
    }
}
