package dev.abone.payment.rules.statement.swift;

import static java.util.Objects.requireNonNullElse;

import com.prowidesoftware.swift.model.field.Field61;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.model.bank.TransferBuilder;
import dev.abone.payment.rules.statement.file.AccountReport;
import dev.abone.payment.rules.statement.file.BankDays;
import dev.abone.payment.rules.statement.file.ReportedAccount;
import dev.abone.payment.rules.statement.file.StatedTotal;
import dev.abone.values.money.Money;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A statement line :61:, with the fields that describe it. */
record MtEntry(AccountReport.Line line, StatedTotal.Counted counted) {
    /**
     * The library takes any text, and would read 1.250,00 as 1. So the field is held against this form first, and handed
     * on without the blanks that banks put in it. An amount that ends the line must be whole, as the file may be cut short.
     */
    private static final Pattern FORM =
            Pattern.compile("(?s)(?<value>\\d{6})(?:0000|(?<booked>\\d{4})| {0,4})" + "(?<mark>[RE]?[CD][A-Z]?)"
                    + MtField.AMOUNT + "(?:(?: (?=[A-Za-z]))?(?<rest>[A-Za-z].*|(?<=,\\d{0,6})[ /].*)|(?<=,\\d\\d))");

    private static final String RETURNED_ITEM = "RTI";

    static MtEntry of(
            AccountReport.Place place,
            MtField field,
            List<MtField> descriptions,
            ReportedAccount account,
            Currency currency) {
        Matcher form = field.parts(FORM, "2703150315C1250,00NTRFNONREF");
        Field61 parts = new Field61(form.group("value")
                + requireNonNullElse(form.group("booked"), "")
                + form.group("mark")
                + form.group("amount")
                + requireNonNullElse(form.group("rest"), ""));
        // RC takes a credit back, and RD a debit.
        String mark = parts.getDebitCreditMark();
        boolean credit = mark.endsWith("C") != mark.startsWith("R");
        boolean reversal = mark.startsWith("R") || RETURNED_ITEM.equals(parts.getIdentificationCode());
        Money amount = field.money(parts.getAmount(), currency);
        String day = parts.getValueDate();
        LocalDate value = BankDays.of(field.place(), 2000 + Integer.parseInt(day.substring(0, 2)), day.substring(2));
        String booked = parts.getEntryDate();
        MtNarrative narrative = MtNarrative.of(field, descriptions, credit != reversal);
        String banks = reference(parts.getReferenceOfTheAccountServicingInstitution());
        Transfer transfer = TransferBuilder.builder()
                .date(booked == null ? value : BankDays.nearest(field.place(), value, booked))
                .valueDate(booked == null ? null : value)
                .amount(credit ? amount : amount.negate())
                .reversal(reversal)
                .account(account.written())
                .text(narrative.text())
                .payerName(narrative.party().name())
                .payerIban(account.unlessOwn(narrative.party().iban()))
                .reference(reference(parts.getReferenceForTheAccountOwner()) + " " + banks)
                .build();
        return new MtEntry(
                new AccountReport.Line(place, transfer, !banks.isBlank()),
                new StatedTotal.Counted(credit, amount, !mark.startsWith("E")));
    }

    private static String reference(@Nullable String written) {
        return requireNonNullElse(written, "").replace("NONREF", "");
    }
}
