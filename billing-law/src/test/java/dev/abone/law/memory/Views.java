package dev.abone.law.memory;

import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.law.model.Seen;
import dev.abone.subscription.model.billing.PeriodRecord;
import dev.abone.subscription.model.subscription.Subscription;
import dev.abone.subscription.rules.forecast.ScheduledPeriod;
import dev.abone.subscription.rules.timeline.Timeline;
import dev.abone.values.entity.Identified;
import dev.abone.values.money.Money;
import java.util.Map;
import java.util.UUID;

/** The product's records, as the API would show them. */
final class Views {
    private Views() {}

    static Seen of(Wiring wiring) {
        Subscription subscription = wiring.subscriptions.subscription;
        Timeline timeline = wiring.subscriptions.whole(wiring.today);
        Map<UUID, CreditNote> notes = Identified.byId(wiring.invoices.notes);
        return new Seen(
                subscription.status().code(),
                subscription.items().get(0).description(),
                subscription.cycle().code(),
                subscription.billingDay() != null,
                subscription.endsOn(),
                subscription.restart() == null
                        ? null
                        : subscription.restart().invoiceId().toString(),
                timeline.periods().stream()
                        .filter(period -> period.state() == PeriodRecord.State.BILLED
                                || period.state() == PeriodRecord.State.SKIPPED)
                        .map(period -> new Seen.Period(
                                period.number(),
                                period.id().toString(),
                                period.start(),
                                period.end(),
                                period.state().code(),
                                timeline.billOf(period)
                                        .map(bill -> bill.id().toString())
                                        .orElse(null),
                                0))
                        .toList(),
                wiring.invoices.documentIds.stream()
                        .map(id -> notes.containsKey(id)
                                ? of(notes.get(id))
                                : of(wiring.invoices.invoices.get(id), wiring.withdrawn.contains(id)))
                        .toList());
    }

    static Seen.Period of(ScheduledPeriod period) {
        return new Seen.Period(
                period.number(),
                period.id().toString(),
                period.start(),
                period.end(),
                period.status().code(),
                text(period.invoiceId()),
                amount(period.total()));
    }

    static double amount(Money money) {
        return money.amount().doubleValue();
    }

    static String text(UUID id) {
        return id == null ? null : id.toString();
    }

    private static Seen.Document of(Invoice invoice, boolean withdrawn) {
        return new Seen.Document(
                invoice.id().toString(),
                invoice.kind(),
                invoice.status().code(),
                text(invoice.lateInvoiceId()),
                text(invoice.periodId()),
                invoice.period() == null ? null : invoice.period().start(),
                invoice.period() == null ? null : invoice.period().end(),
                withdrawn,
                invoice.cancelledOn() != null,
                amount(invoice.total()),
                amount(invoice.balance()),
                amount(invoice.amountWrittenOff()),
                0,
                invoice.lines().stream().map(line -> of(line, invoice.id())).toList());
    }

    private static Seen.Document of(CreditNote note) {
        return new Seen.Document(
                note.id().toString(),
                "credit_note",
                "issued",
                text(note.invoiceId()),
                null,
                null,
                null,
                false,
                false,
                -amount(note.total()),
                0,
                0,
                amount(note.toBalance()),
                note.lines().stream()
                        .map(line -> of(line.negated(), note.invoiceId()))
                        .toList());
    }

    private static Seen.Line of(Line line, UUID invoiceId) {
        return new Seen.Line(
                line.description(),
                line.period() == null ? null : line.period().start(),
                line.period() == null ? null : line.period().end(),
                line.total().signum() >= 0,
                line.source() == null
                        ? invoiceId + "/" + line.number()
                        : line.source().invoiceId() + "/" + line.source().line(),
                amount(line.net()),
                amount(line.total()));
    }
}
