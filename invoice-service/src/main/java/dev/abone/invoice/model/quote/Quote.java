package dev.abone.invoice.model.quote;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.QuoteData;
import dev.abone.invoice.model.invoice.Party;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.LineInput;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.values.code.Lifecycle;
import dev.abone.values.entity.CustomerOwned;
import dev.abone.values.entity.Entity;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An offer. Its {@code acceptance} is the typed signature, with who sent it and when. */
@RecordBuilder
public record Quote(
        UUID id,
        long version,
        UUID customerId,
        String number,
        Status status,
        String subject,
        @Nullable String introduction,
        Party seller,
        Party buyer,
        LocalDate date,
        LocalDate validUntil,
        Currency currency,
        List<LineInput> enteredLines,
        List<Line> lines,
        @Nullable String taxExemption,
        Money subtotal,
        Money discount,
        Money tax,
        Money total,
        @Nullable String notes,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String internalNotes,
        @Nullable Instant sentAt,
        @Nullable Instant viewedAt,
        @Nullable Acceptance acceptance,
        @Nullable String declineReason,
        @Nullable UUID invoiceId,
        Instant createdAt)
        implements Entity, CustomerOwned, QuoteBuilder.With {

    @Schema(name = "QuoteStatus")
    public enum Status implements Lifecycle<Status> {
        DRAFT,
        SENT,
        VIEWED,
        ACCEPTED,
        DECLINED,
        EXPIRED,
        INVOICED;

        /** Whether it waits for the customer's answer. */
        boolean isOpen() {
            return this == SENT || this == VIEWED;
        }

        @Override
        public boolean mayBecome(Status next) {
            return switch (this) {
                case DRAFT -> next == SENT;
                case SENT -> next == VIEWED || VIEWED.mayBecome(next);
                case VIEWED -> next == ACCEPTED || next == DECLINED || next == EXPIRED;
                case ACCEPTED -> next == INVOICED;
                // When its draft invoice is deleted.
                case INVOICED -> next == ACCEPTED;
                case DECLINED, EXPIRED -> false;
            };
        }
    }

    public record Acceptance(String signature, Instant at, String by) {}

    public Totals totals() {
        return new Totals(currency, lines);
    }

    public Quote sent(LocalDate today, Instant now) {
        QuoteBuilder sent = becoming(Status.SENT, "sent").sentAt(now);
        if (lines.isEmpty() || validUntil.isBefore(today)) {
            throw Problem.invalid(
                    lines.isEmpty() ? "lines" : "valid_until",
                    lines.isEmpty() ? "must not be empty on sending" : "has passed");
        }
        return sent.build();
    }

    public Quote viewed(Instant now) {
        return status.mayBecome(Status.VIEWED)
                ? with().status(Status.VIEWED).viewedAt(now).build()
                : this;
    }

    public Quote accepted(Acceptance signed, LocalDate today) {
        return answered(Status.ACCEPTED, today).acceptance(signed).build();
    }

    public Quote declined(@Nullable String reason, LocalDate today) {
        return answered(Status.DECLINED, today).declineReason(reason).build();
    }

    /** The invoice's id is still to be set. */
    public QuoteBuilder invoiced() {
        return becoming(Status.INVOICED, "converted to an invoice");
    }

    public Quote withoutItsInvoice() {
        return becoming(Status.ACCEPTED, "parted from its invoice")
                .invoiceId(null)
                .build();
    }

    /** A quote holds through its last day. */
    public Quote asOf(LocalDate today) {
        return (status.mayBecome(Status.EXPIRED) && today.isAfter(validUntil)) ? withStatus(Status.EXPIRED) : this;
    }

    public void require(boolean allowed, String done) {
        if (!allowed) {
            throw Problem.conflict("wrong_status", "A quote that is " + status.code() + " cannot be " + done + ".");
        }
    }

    public Quote shownTo(Caller caller) {
        return caller.isStaff() ? this : withInternalNotes(null);
    }

    public QuoteData asEvent() {
        return new QuoteData(
                id, customerId, version, number, status.code(), subject, validUntil, currency, total, invoiceId);
    }

    private QuoteBuilder becoming(Status next, String done) {
        require(status.mayBecome(next), done);
        return with().status(next);
    }

    private QuoteBuilder answered(Status answer, LocalDate today) {
        Quote current = asOf(today);
        current.require(current.status.isOpen(), answer.code());
        return current.becoming(answer, answer.code());
    }
}
