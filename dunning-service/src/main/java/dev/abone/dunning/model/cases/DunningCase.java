package dev.abone.dunning.model.cases;

import dev.abone.contracts.event.InvoiceData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.values.code.Coded;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import dev.abone.values.time.Dates;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * The chasing of one invoice, under its id.
 *
 * @param credited the invoice's credit notes
 * @param offer whether paying would only begin a service, so that the invoice is no debt; null until a late fee makes that matter
 * @param newCardId a card that the customer gave after the invoice was issued; it is tried in place of the other
 * @param cardBlocked set by a hard decline, until there is a new card
 * @param attemptedThrough the day up to which the policy's attempts have been dealt with; and so for reminders and fees
 * @param amountAtRisk the balance on the day that it fell past due
 */
@RecordBuilder
public record DunningCase(
        UUID id,
        long version,
        UUID customerId,
        @Nullable UUID subscriptionId,
        String invoiceNumber,
        long invoiceVersion,
        String kind,
        Money total,
        Money credited,
        @Nullable Boolean offer,
        Status status,
        String policy,
        @Nullable Integer graceDays,
        Currency currency,
        Money balance,
        LocalDate dueDate,
        LocalDate countsFrom,
        long subscriptionVersion,
        @Nullable CollectionMethod collection,
        @Nullable UUID paymentMethodId,
        @Nullable UUID newCardId,
        boolean cardBlocked,
        boolean retryNow,
        int attempts,
        @Nullable LocalDate attemptedThrough,
        @Nullable LocalDate remindedThrough,
        @Nullable LocalDate finedThrough,
        @Nullable LocalDate heldUntil,
        boolean awaitingRelease,
        List<CaseStep> history,
        List<LateFee> fees,
        @Nullable Money amountAtRisk,
        @Nullable LocalDate closedOn,
        @Nullable LocalDate pastDueOn,
        @Nullable LocalDate lastStepOn,
        @Nullable LocalDate nextActionOn,
        Instant openedAt)
        implements Entity, CustomerOwned, DunningCaseBuilder.With {

    @Schema(name = "DunningCaseStatus")
    public enum Status implements Coded {
        OPEN,
        PAID,
        /** The invoice was cancelled, credited, written off or handed to collections. */
        DROPPED
    }

    public static DunningCase open(InvoiceData invoice, Instant now) {
        return DunningCaseBuilder.builder()
                .id(invoice.id())
                .version(1)
                .customerId(invoice.customerId())
                .subscriptionId(invoice.subscriptionId())
                .invoiceNumber(invoice.number())
                .kind(invoice.kind())
                .awaitingRelease(invoice.kind().equals(InvoiceData.IMPORTED))
                .total(invoice.total())
                .offer(isOffer(invoice))
                .remindedThrough(invoice.issueDate())
                .history(List.of())
                .fees(List.of())
                .policy(invoice.dunningPolicy())
                .graceDays(invoice.graceDays())
                .currency(invoice.currency())
                .dueDate(invoice.dueDate())
                .countsFrom(Dates.later(invoice.dueDate(), invoice.issueDate()))
                .subscriptionVersion(invoice.subscriptionVersion())
                .collection(invoice.collection())
                .paymentMethodId(invoice.paymentMethodId())
                .openedAt(now)
                .build()
                .following(invoice);
    }

    /** Null where only its subscription can tell. */
    private static @Nullable Boolean isOffer(InvoiceData invoice) {
        if (invoice.subscriptionId() == null) {
            return invoice.kind().equals("credit_pack");
        }
        return (invoice.period() != null && invoice.kind().equals("renewal")) ? Boolean.FALSE : null;
    }

    /** What a late fee is worked out on. Only a debt draws one. */
    public Money finable() {
        return Boolean.TRUE.equals(offer) || kind.equals(LateFee.KIND) ? Money.zero(currency) : total.minus(credited);
    }

    /** As the invoice now stands. Older news changes nothing. */
    public DunningCase following(InvoiceData invoice) {
        if (invoice.version() <= invoiceVersion) {
            return this;
        }
        Status settled = invoice.is(InvoiceStatus.PAID) ? Status.PAID : Status.DROPPED;
        return reopenedBy(invoice)
                .with()
                .invoiceVersion(invoice.version())
                .balance(invoice.balance())
                .credited(invoice.amountCredited())
                .status(
                        (invoice.balance().isPositive() && !invoice.is(InvoiceStatus.COLLECTIONS))
                                ? Status.OPEN
                                : settled)
                .build();
    }

    /** An invoice whose payment was taken back is chased afresh from that day, and after a dispute not by card. */
    private DunningCase reopenedBy(InvoiceData invoice) {
        LocalDate day = invoice.reopenedOn();
        if (day == null) {
            return this;
        }
        DunningCase collected = invoice.collection() == null ? withCollection(null) : this;
        return (status == Status.OPEN || !invoice.balance().isPositive())
                ? collected
                : collected
                        .with()
                        .countsFrom(Dates.later(countsFrom, day))
                        .attemptedThrough(null)
                        .remindedThrough(null)
                        .pastDueOn(null)
                        .offer(subscriptionId == null ? Boolean.FALSE : isOffer(invoice))
                        .lastStepOn(null)
                        .build();
    }

    /** As the subscription is now collected. A change of card counts as a new card. */
    public DunningCase following(Payer payer) {
        boolean same = payer.collection() == collection && Objects.equals(payer.paymentMethodId(), paymentMethodId);
        if (same || collection == null || payer.version() <= subscriptionVersion) {
            return this;
        }
        DunningCase moved = with().subscriptionVersion(payer.version())
                .collection(payer.collection())
                .paymentMethodId(payer.paymentMethodId())
                .build();
        return newCardId != null && newCardId.equals(payer.paymentMethodId())
                ? moved
                : moved.withNewCard(payer.paymentMethodId());
    }

    /** The policy's days count from its release, or it would be at the last step at once. */
    public DunningCase released(LocalDate today) {
        return with().awaitingRelease(false)
                .countsFrom(today)
                .remindedThrough(today)
                .build();
    }

    public DunningCase noting(List<CaseStep> deeds) {
        List<CaseStep> all = Stream.concat(history.stream(), deeds.stream()).toList();
        return withHistory(all.subList(Math.max(0, all.size() - CaseStep.MOST_KEPT), all.size()));
    }

    public DunningCase requireOpen() {
        if (status != Status.OPEN) {
            throw Problem.conflict("wrong_status", "The case is " + status.code() + ".");
        }
        return this;
    }

    /** Whether a card added at that moment is news: a case that was opened later has had it to choose from. */
    public boolean isWaitingFor(Instant cardAddedAt) {
        return attemptedThrough != null && openedAt.isBefore(cardAddedAt);
    }

    /** A new card is tried at once, if the attempts have begun. */
    public DunningCase withNewCard(@Nullable UUID cardId) {
        if (collection != CollectionMethod.CARD) {
            return this;
        }
        return with().newCardId(cardId)
                .cardBlocked(false)
                .retryNow(attemptedThrough != null)
                .build();
    }

    /** A hard decline of the old card, heard of late, does not stop the attempts on a new one. */
    public DunningCase afterHardDecline(@Nullable UUID cardId) {
        return newCardId == null || newCardId.equals(cardId) ? withCardBlocked(true) : this;
    }
}
