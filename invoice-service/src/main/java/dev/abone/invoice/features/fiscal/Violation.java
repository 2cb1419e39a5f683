package dev.abone.invoice.features.fiscal;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.SiteData;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.model.fiscal.SevenDayRule;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An invoice that lacks its fiscal document.
 *
 * @param fiscalInvoice whether it asked for one
 * @param deadline the last day on which the document is in time
 */
public record Violation(
        UUID invoiceId,
        String number,
        UUID customerId,
        String customerName,
        @Nullable UUID subscriptionId,
        @Nullable String siteName,
        @Nullable String accountNo,
        LocalDate issueDate,
        long daysSinceIssue,
        @Nullable LocalDate paidOn,
        @Nullable Long daysSincePayment,
        LocalDate deadline,
        Currency currency,
        Money total,
        boolean fiscalInvoice) {

    static Violation of(Invoice invoice, FiscalSettings.Occasion countedFrom, LocalDate today) {
        LocalDate issued = requireNonNull(invoice.issueDate());
        LocalDate paid = invoice.paidOn();
        SiteData site = invoice.site();
        return new Violation(
                invoice.id(),
                requireNonNull(invoice.number()),
                invoice.customerId(),
                invoice.buyer().name(),
                invoice.subscriptionId(),
                site == null ? null : site.name(),
                site == null ? null : site.accountNo(),
                issued,
                ChronoUnit.DAYS.between(issued, today),
                paid,
                paid == null ? null : ChronoUnit.DAYS.between(paid, today),
                SevenDayRule.deadline(countedFrom == FiscalSettings.Occasion.ISSUE ? issued : requireNonNull(paid)),
                invoice.currency(),
                invoice.total(),
                invoice.fiscalInvoice());
    }
}
