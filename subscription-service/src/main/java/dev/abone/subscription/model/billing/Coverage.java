package dev.abone.subscription.model.billing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.BillData;
import dev.abone.contracts.event.BilledDays;
import dev.abone.subscription.model.subscription.PendingLine;
import dev.abone.values.money.Money;
import dev.abone.values.time.Dates;
import dev.abone.values.time.Period;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which charge pays for some days of a period. Days are given back by naming that charge; what they are worth is the invoice
 * service's to say.
 *
 * @param addOnId null for the subscription's own items
 * @param days from the charge's first day, less those that have been given back
 * @param amount for those days, as priced
 * @param invoiceId null for an add-on's charge that waits for an invoice, and for what was paid before an import
 * @param charge its place among that bill's charges, from 1
 * @param ofDays all the days that it was for. Data format 1 kept neither this nor {@code charge}
 * @param superseded whether a plan change has charged for its later days instead. It pays for them again if that invoice is cancelled
 */
@RecordBuilder
public record Coverage(
        String description,
        @Nullable UUID addOnId,
        Period days,
        Money amount,
        @Nullable UUID invoiceId,
        int charge,
        int ofDays,
        boolean superseded)
        implements CoverageBuilder.With {

    /** Of a charge that is on no invoice. */
    public static Coverage of(PendingLine charge) {
        Period days = requireNonNull(charge.line().period());
        return new Coverage(
                charge.line().description(),
                charge.addOnId(),
                days,
                charge.line().amount(),
                null,
                0,
                Math.toIntExact(days.days()),
                false);
    }

    /** Of a bill's first charges. */
    public static List<Coverage> of(List<PendingLine> charges, UUID invoiceId) {
        return IntStream.range(0, charges.size())
                .mapToObj(i -> of(charges.get(i)).billedAs(invoiceId, i + 1))
                .toList();
    }

    public Coverage billedAs(UUID billId, int place) {
        return with().invoiceId(billId).charge(place).build();
    }

    public boolean isWaiting() {
        return invoiceId == null && addOnId != null && ofDays > 0;
    }

    /** Empty where no day is left. */
    public Optional<Coverage> before(LocalDate day) {
        return days.from(day)
                .map(unused -> day.isAfter(days.start())
                        ? Optional.of(with().days(new Period(days.start(), day.minusDays(1)))
                                .amount(amount.minus(amountFor(unused)))
                                .build())
                        : Optional.<Coverage>empty())
                .orElse(Optional.of(this));
    }

    public Money amountFor(Period some) {
        return amount.fraction(some.days(), days.days());
    }

    public BilledDays billed(Period some, @Nullable BigDecimal vatRate) {
        int last = Math.toIntExact(new Period(days.start(), some.end()).days());
        return new BilledDays(invoiceId, charge, last - Math.toIntExact(some.days()) + 1, last, ofDays, vatRate);
    }

    /** What data format 1 left out is found in the bill. It stretched a charge over an extension's free days, and that is undone. */
    public Coverage completedFrom(Bill bill) {
        List<BillData.Line> charges =
                bill.request().lines().stream().filter(BillData.Line::isCharge).toList();
        String category = addOnId == null ? BillData.Line.SUBSCRIPTION : BillData.Line.ADD_ON;
        return IntStream.range(0, charges.size())
                .filter(i -> charges.get(i).description().equals(description)
                        && category.equals(charges.get(i).category()))
                .boxed()
                .min(comparing((Integer i) -> !charges.get(i).amount().equals(amount))
                        .thenComparing(i -> Math.abs(ChronoUnit.DAYS.between(
                                requireNonNull(charges.get(i).period()).start(), days.start()))))
                .map(i -> {
                    long billed = requireNonNull(charges.get(i).period()).days();
                    return with().charge(i + 1)
                            .ofDays(Math.toIntExact(billed))
                            .days(new Period(
                                    days.start(),
                                    Dates.earlier(days.end(), days.start().plusDays(billed - 1))))
                            .build();
                })
                .orElse(this);
    }
}
