package dev.abone.payment.adapter.iyzico;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.provider.Decline;
import dev.abone.payment.model.provider.Outcome;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Says whose fault one of iyzico's errors is. iyzico does not, so the classes are Abone's own. A bank's error is known by its group or by
 * its code, as groups get renamed.
 */
final class IyzicoErrors {
    private static final Set<String> UNKNOWN_CARD = Set.of("3005", "3006");

    private static final Set<String> HARD = words("""
        PICKUP_CARD LOST_CARD STOLEN_CARD 10041 10043 EXPIRED_CARD 10054 FRAUD_SUSPECT 10034 NOT_PERMITTED_TO_CARDHOLDER 10057
        BLOCKED_CARD 10209 INVALID_CARD_NUMBER 10215 RESTRICTED_CARD 10225 6000 6001""");

    private static final Set<String> NEEDS_CUSTOMER = words("""
        RESTRICTED_BY_LAW 10093 INVALID_CVC2 10084 CARD_NOT_PERMITTED 10201 REFER_TO_CARD_ISSUER 10207 DEBIT_CARDS_REQUIRES_3DS 10217
        10218 5167 5184""");

    private static final Set<String> UNCLEAR = words("""
        1 2 8514 COMMUNICATION_OR_SYSTEM_ERROR 10214 REQUEST_TIMEOUT 10219 APPROVED_COMPLETED 10203 UNKNOWN 10202 10204 10236 10241 10242""");

    private static final Set<String> OF_OUR_ACCOUNT = words("""
        1000 1001 1002 1003 1004 1005 1006 1007 1008 1009 3007 5008 5010 9000 NOT_PERMITTED_TO_TERMINAL 10058 INVALID_MERCHANT_OR_SP 10208
        NOT_PERMITTED_TO_FOREIGN_CARD 10221 10222""");

    private static final Pattern BANKS_CODE = Pattern.compile("10\\d{3}");

    private IyzicoErrors() {}

    /** An error that no bank gave is about the request. So is an unknown card, since another account's keys know none of the cards. */
    static Outcome of(JsonNode error) {
        String number = error.path("errorCode").asText("");
        String name = requireNonNullElse(ProviderHttp.textOrNull(error.path("errorGroup")), number);
        String code = name.toLowerCase(Locale.ROOT);
        String message = ProviderHttp.textOrNull(error.path("errorMessage"));
        if (name.isEmpty() || isAmong(UNCLEAR, error)) {
            return Outcome.UNKNOWN;
        }
        if (isAmong(HARD, error) || isAmong(NEEDS_CUSTOMER, error)) {
            return new Outcome.Declined(isAmong(HARD, error) ? Decline.HARD : Decline.NEEDS_CUSTOMER, code, message);
        }
        return (isFromABank(error) && !isOfOurAccount(error))
                ? new Outcome.Declined(Decline.SOFT, code, message)
                : new Outcome.NotDone(code, message);
    }

    static boolean isFromABank(JsonNode error) {
        return ProviderHttp.textOrNull(error.path("errorGroup")) != null
                || BANKS_CODE.matcher(error.path("errorCode").asText()).matches();
    }

    static boolean isOfOurAccount(JsonNode error) {
        return isAmong(OF_OUR_ACCOUNT, error);
    }

    static boolean isUnknownCard(JsonNode error) {
        return isAmong(UNKNOWN_CARD, error);
    }

    private static boolean isAmong(Set<String> known, JsonNode error) {
        return known.contains(error.path("errorGroup").asText())
                || known.contains(error.path("errorCode").asText());
    }

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }
}
