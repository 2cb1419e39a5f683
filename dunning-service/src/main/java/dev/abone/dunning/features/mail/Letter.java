package dev.abone.dunning.features.mail;

import static java.util.Objects.requireNonNullElse;

import dev.abone.dunning.model.mail.MailKind;
import dev.abone.values.money.Money;
import dev.abone.values.text.Language;
import io.soabase.recordbuilder.core.RecordBuilder;
import java.time.LocalDate;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something to tell a customer, before it is put into words.
 *
 * @param occasion there is one message for each
 * @param document where the invoice service has the PDF to attach
 */
@RecordBuilder
public record Letter(
        MailKind kind,
        String occasion,
        UUID customerId,
        @Nullable UUID invoiceId,
        boolean payable,
        @Nullable String number,
        @Nullable Money amount,
        @Nullable LocalDate date,
        @Nullable String reason,
        @Nullable String document) {
    static final String CHASING = "chasing ";

    /** Reminders and failed payments share an occasion, so an invoice gets one of them a day at most. */
    public static Letter chasing(
            MailKind kind,
            UUID customerId,
            UUID invoiceId,
            String number,
            Money balance,
            LocalDate dueDate,
            LocalDate today) {
        return new Letter(
                kind,
                CHASING + invoiceId + " " + today,
                customerId,
                invoiceId,
                true,
                number,
                balance,
                dueDate,
                null,
                null);
    }

    /** All that a template can reach, beside the company's name. What a letter lacks is empty. */
    Map<String, String> facts(String customer, Language language, Function<UUID, String> payUrl) {
        return Map.of(
                "customer",
                customer,
                "number",
                requireNonNullElse(number, ""),
                "amount",
                amount == null ? "" : language.money(amount),
                "date",
                date == null ? "" : language.date(date),
                "reason",
                requireNonNullElse(reason, ""),
                "pay_url",
                (payable && invoiceId != null) ? payUrl.apply(invoiceId) : "");
    }
}
