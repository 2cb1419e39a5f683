package dev.abone.payment.adapter.paytr;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import java.math.BigDecimal;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;

/** Reads PayTR's answers. Its calls number their errors differently, and give the numbers as text or not. */
final class PayTrAnswers {
    private static final String MESSAGE = "/err_msg";

    private static final Set<Integer> STATUS_REFUSED = Set.of(1, 2, 3);
    private static final int NO_SUCCESSFUL_PAYMENT = 4;
    private static final String NO_TRANSACTION_AT_ALL = "islembulunamadi";

    /** The shop or the request is at fault, a payout is running, the callback is not answered yet, or the shop's balance is too low. */
    private static final Set<Integer> REFUND_MUST_WAIT = Set.of(0, 1, 2, 3, 4, 7, 10);

    private static final int MORE_THAN_REMAINS = 9;
    private static final String CARD_CLOSED = "kartbankatarafindankapatilmis";

    private PayTrAnswers() {}

    static boolean isSuccess(ProviderHttp.Reply reply) {
        return reply.isOk() && reply.json().path("status").asText().equals("success");
    }

    /** {@code try_again} means that another transaction is running, which may be an earlier sending of this one. */
    static Outcome charge(ProviderHttp.Reply reply, String oid) {
        JsonNode body = reply.json();
        return reply.trouble(MESSAGE).orElseGet(() -> switch (body.path("status")
                .asText()) {
            case "success" -> new Outcome.Taken(oid);
            case "wait_callback" -> new Outcome.Pending(oid);
            case "failed" ->
                body.path("try_again").asBoolean()
                        ? Outcome.UNKNOWN
                        : banksDecline(
                                "declined",
                                body.path("msg").asText(body.path("reason").asText()));
            default -> Outcome.UNKNOWN;
        });
    }

    /** A callback's failure. With reason 6 the customer has only left the page. */
    static Outcome failure(String reason, String message) {
        String code = "reason_" + reason.replaceAll("\\D", "");
        return switch (reason) {
            case "1", "2", "3", "8", "10" -> new Outcome.Declined(Decline.NEEDS_CUSTOMER, code, message);
            case "9", "11" -> new Outcome.Declined(Decline.HARD, code, message);
            case "6" -> new Outcome.Released();
            case "99" -> new Outcome.NotDone(code, message);
            default -> banksDecline(code, message);
        };
    }

    /** One error stands for a payment that never came, and for one that has failed or is pending. Only its text tells the first. */
    static Outcome payment(ProviderHttp.Reply reply, String oid) {
        JsonNode body = reply.json();
        if (!isSuccess(reply)) {
            if (errorOf(reply) != NO_SUCCESSFUL_PAYMENT) {
                return statusError(reply);
            }
            return TextFolding.key(body.at(MESSAGE).asText()).contains(NO_TRANSACTION_AT_ALL)
                    ? Outcome.NOT_FOUND
                    : new Outcome.Pending(null);
        }
        Currency currency = currency(body.path("currency"));
        BigDecimal amount = decimal(body.path("payment_amount"));
        return new Outcome.Taken(
                oid,
                new Money(amount, currency),
                null,
                ProviderHttp.textOrNull(body.path("net_tutar")) == null
                        ? null
                        : ProviderHttp.rounded(amount.subtract(decimal(body.path("net_tutar"))), currency));
    }

    static Outcome refund(ProviderHttp.Reply reply, String reference) {
        if (isSuccess(reply)) {
            return new Outcome.Taken(reference);
        }
        return reply.trouble(MESSAGE).orElseGet(() -> {
            Outcome.NotDone refusal = refusal(reply);
            if (errorOf(reply) < 0) {
                return Outcome.UNKNOWN;
            }
            return REFUND_MUST_WAIT.contains(errorOf(reply))
                    ? refusal
                    : new Outcome.Declined(Decline.SOFT, refusal.code(), refusal.message());
        });
    }

    static boolean isMoreThanRemains(ProviderHttp.Reply reply) {
        return errorOf(reply) == MORE_THAN_REMAINS;
    }

    /** PayTR does not promise to show a refund's reference, so one of this amount without any may be this one. */
    static Outcome refundAmong(ProviderHttp.Reply status, String reference, Money amount) {
        if (!isSuccess(status)) {
            return statusError(status);
        }
        JsonNode refunds = status.json().path("returns");
        if (refunds.findValuesAsText("reference_no").contains(reference)) {
            return new Outcome.Taken(reference);
        }
        boolean mayBeThere = refunds.valueStream()
                .filter(refund -> ProviderHttp.textOrNull(refund.path("reference_no")) == null)
                .anyMatch(refund -> !refund.hasNonNull("return_amount")
                        || decimal(refund.path("return_amount")).compareTo(amount.amount()) == 0);
        return mayBeThere ? Outcome.UNKNOWN : Outcome.NOT_FOUND;
    }

    static boolean listsWithout(ProviderHttp.Reply cards, String cardToken) {
        return cards.isOk()
                && cards.json().isContainerNode()
                && !cards.json().has("err_msg")
                && !cards.json().findValuesAsText("ctoken").contains(cardToken);
    }

    private static Outcome statusError(ProviderHttp.Reply reply) {
        return reply.trouble(MESSAGE)
                .orElseGet(() -> STATUS_REFUSED.contains(errorOf(reply)) ? refusal(reply) : Outcome.UNKNOWN);
    }

    /** No code tells a stolen card from an empty one. */
    private static Outcome banksDecline(String code, String message) {
        return TextFolding.key(message).contains(CARD_CLOSED)
                ? new Outcome.Declined(Decline.HARD, "card_closed", message)
                : new Outcome.Declined(Decline.SOFT, code, message);
    }

    private static Outcome.NotDone refusal(ProviderHttp.Reply reply) {
        return new Outcome.NotDone(
                String.format(Locale.ROOT, "error_%03d", errorOf(reply)),
                ProviderHttp.textOrNull(reply.json().at(MESSAGE)));
    }

    private static int errorOf(ProviderHttp.Reply reply) {
        return reply.json().path("err_no").asInt(-1);
    }

    static Currency currency(JsonNode code) {
        return Currency.getInstance(code.asText().replaceFirst("^TL$", "TRY"));
    }

    /** With a point or a comma. */
    static BigDecimal decimal(JsonNode amount) {
        return new BigDecimal(amount.asText().replace(',', '.'));
    }
}
