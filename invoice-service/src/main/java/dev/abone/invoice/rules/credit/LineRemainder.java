package dev.abone.invoice.rules.credit;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.BilledDays;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.UUID;

/** What is left to credit of one charge, and on which of its days that lies. Every kind of credit draws on this. */
public final class LineRemainder {
    private final UUID invoiceId;
    private final String invoiceNumber;
    private final Line billed;
    private final DaysWorth worth;
    private Line left;
    private int days;
    private boolean drawnOn;

    LineRemainder(UUID invoiceId, String invoiceNumber, Line billed) {
        this.invoiceId = invoiceId;
        this.invoiceNumber = invoiceNumber;
        this.billed = billed;
        this.left = billed.afterDiscount();
        this.worth = new DaysWorth(price(), billed.net());
        this.days = daysBilled();
    }

    public UUID invoiceId() {
        return invoiceId;
    }

    public String invoiceNumber() {
        return invoiceNumber;
    }

    public Line billed() {
        return billed;
    }

    /** What all its days cost after the coupon, the free ones too. */
    public Money price() {
        return billed.freeDays() == null ? billed.net() : billed.net().plus(billed.freeDays());
    }

    public boolean isDrawnOn() {
        return drawnOn;
    }

    /** As a line of a credit that would take it all. */
    public Line left() {
        return left.part(
                        left.quantity(),
                        left.net().atLeastZero(),
                        i -> left.taxes().get(i).amount().atLeastZero())
                .withSource(source(1, worth.lastDay(1, days, days), days));
    }

    /** Cuts what is left of those days. Asking again gives nothing. */
    public Optional<Line> take(BilledDays wanted) {
        int first = wanted.firstDay();
        int of = wanted.ofDays();
        BigDecimal part = worth.between(DaysWorth.after(first - 1, of), DaysWorth.after(wanted.lastDay(), of));
        if (part.signum() <= 0) {
            return Optional.empty();
        }
        BigDecimal whole = worth.between(BigDecimal.ZERO, BigDecimal.ONE);
        Line all = left();
        Optional<Line> cut = Optional.of(all.part(
                                BigDecimal.ZERO,
                                all.net().fraction(part, whole),
                                i -> all.taxes().get(i).amount().fraction(part, whole))
                        .withSource(source(first, worth.lastDay(first, wanted.lastDay(), of), of)))
                .filter(line -> line.total().isPositive());
        cut.ifPresent(this::draw);
        return cut;
    }

    /** Notes a credit that has been cut from it. */
    void draw(Line credit) {
        Line.Source source = requireNonNull(credit.source());
        left = left.less(credit);
        worth.take(source, credit.net());
        days = source.ofDays();
        drawnOn = true;
    }

    Line.Source source(int firstDay, int lastDay, int ofDays) {
        return new Line.Source(invoiceId, invoiceNumber, billed.number(), firstDay, lastDay, ofDays);
    }

    int daysBilled() {
        return billed.period() == null ? 1 : Math.toIntExact(billed.period().days());
    }
}
