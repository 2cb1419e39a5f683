package dev.abone.payment.model.bank;

import dev.abone.values.code.Coded;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What keeps a match from being carried out unasked. */
@Schema(name = "BankDoubt")
public enum Doubt implements Coded {
    WEAK_EVIDENCE("That may be chance."),
    OTHER_CUSTOMER("The text points to another customer too."),
    MISTYPED_NUMBER(
            "The sender is not the customer, and the number is one slip away from another customer's that fits."),
    SEVERAL_CUSTOMERS("The invoices are several customers'."),
    NOTHING_OWED("Nothing is owed, so it would go to the balance."),
    OTHER_CURRENCY("What is owed is in another currency, so it would go to the balance."),
    OTHER_AMOUNT("The amount is not what is owed."),
    OTHER_SITE("But that is owed for another site."),
    OTHER_MONTH("But the text names another month."),
    SEVERAL_INVOICES("More than one invoice fits, and the oldest is taken."),
    PAYMENT_UNDER_WAY("A card payment or a receipt for it is under way."),
    OLDER_THAN_INVOICE("But it is older than the invoice."),
    OTHER_INVOICE("But that was for another invoice."),
    OTHER_DAY("But that is days away from the transfer."),
    OTHER_METHOD("But that was not recorded as a transfer."),
    TICKED("The spreadsheet marks a month of this amount as paid. If this is that money, ignore the line."),
    EARLIER_LINE("An earlier statement may have brought the same transfer."),
    TAKEN_BACK("A later entry seems to take it back."),
    RETURNED_MONEY("Its text speaks of money that was sent out, returned or cancelled."),
    FUTURE_DATE("It is dated after today.");

    private final String sentence;

    Doubt(String sentence) {
        this.sentence = sentence;
    }

    String sentence() {
        return sentence;
    }
}
