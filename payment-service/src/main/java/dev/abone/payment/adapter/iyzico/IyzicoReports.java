package dev.abone.payment.adapter.iyzico;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.report.Conversion;
import dev.abone.payment.model.report.ListedPayout;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.Listing;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.json.Json;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** iyzico's days are Türkiye's. It lists no chargebacks, and payouts only as the parts that it paid on a day. */
final class IyzicoReports implements ProviderReports {
    static final String DETAILS = "/v2/reporting/payment/details";
    static final int REFUND_DONE = 1;

    private final BiFunction<String, Map<String, String>, Uni<ProviderHttp.Reply>> get;
    private final BiFunction<String, ObjectNode, Uni<ProviderHttp.Reply>> post;

    IyzicoReports(
            BiFunction<String, Map<String, String>, Uni<ProviderHttp.Reply>> get,
            BiFunction<String, ObjectNode, Uni<ProviderHttp.Reply>> post) {
        this.get = get;
        this.post = post;
    }

    @Override
    public Uni<Listing> transactions(LocalDate day, ZoneId zone, @Nullable String page) {
        int number = page == null ? 1 : Integer.parseInt(page);
        return read(
                        "/v2/reporting/payment/transactions",
                        Map.of("transactionDate", day.toString(), "page", Integer.toString(number)))
                .map(report -> new Listing(
                        report.path("transactions")
                                .valueStream()
                                .filter(IyzicoReports::movedMoney)
                                .map(IyzicoReports::transaction)
                                .toList(),
                        List.of(),
                        number < report.path("totalPageCount").asInt() ? Integer.toString(number + 1) : null));
    }

    /** The list is documented only for marketplaces. An account that it is refused to has its payouts recorded from the bank's lines. */
    @Override
    public Uni<List<ListedPayout>> payouts(Period days, ZoneId zone) {
        List<ListedPayout> payouts = new ArrayList<>();
        return Unis.inTurn(
                        days.start().datesUntil(days.end().plusDays(1)).toList(),
                        day -> post.apply(
                                        "/reporting/settlement/payoutcompleted",
                                        Json.MAPPER
                                                .createObjectNode()
                                                .put("locale", "en")
                                                .put("date", day + " 00:00:00"))
                                .invoke(reply -> payouts.addAll(payoutsOf(day, reply.json()))))
                .replaceWith(payouts);
    }

    /** A payment that is cancelled on its day is refunded in full. */
    @Override
    public Uni<List<Callback.RefundNews>> refundsOf(UUID paymentId, String providerPaymentId) {
        return read(DETAILS, Map.of("paymentId", providerPaymentId))
                .map(report -> report.findParents("refundStatus").stream()
                        .filter(refund -> refund.path("refundStatus").asInt() == REFUND_DONE)
                        .map(refund -> refund(refund, providerPaymentId, currency(report.at("/payments/0/currency"))))
                        .toList());
    }

    private static Callback.RefundNews refund(JsonNode refund, String providerPaymentId, Currency currency) {
        String id = refund.has("refundTxId")
                ? refund.path("refundTxId").asText()
                : "cancel " + refund.path("refundId").asText();
        return new Callback.RefundNews(
                id,
                providerPaymentId,
                Callback.News.idIn(refund.path("refundConversationId").asText()),
                money(refund, "refundPrice", currency),
                Instant.EPOCH,
                new Outcome.Taken(id));
    }

    /** Not a hold, and not a payment that is in a fraud review or has failed one. */
    private static boolean movedMoney(JsonNode row) {
        return !row.path("paymentPhase").asText().equals("PRE_AUTH")
                && row.path("transactionStatus").asInt(1) > 0;
    }

    private static ListedTransaction transaction(JsonNode row) {
        String type = row.path("transactionType").asText();
        Currency currency = currency(row.path("transactionCurrency"));
        Money paid = money(row, "paidPrice", currency);
        boolean isPayment = type.equals("PAYMENT");
        Currency paidOutIn = row.hasNonNull("settlementCurrency") ? currency(row.path("settlementCurrency")) : currency;
        BigDecimal commission =
                IyzicoAnswers.decimal(row.path("iyzicoCommission")).add(IyzicoAnswers.decimal(row.path("iyzicoFee")));
        return ListedTransaction.of(
                        type + " " + row.path("transactionId").asText(),
                        isPayment ? TransactionKind.PAYMENT : TransactionKind.REFUND,
                        (isPayment || paid.signum() < 0) ? paid : paid.negate())
                .fee(ProviderHttp.rounded(commission, currency))
                .convertedTo(
                        (isPayment && !paidOutIn.equals(currency))
                                ? new Conversion(paidOutIn, money(row, "merchantPayoutAmount", paidOutIn))
                                : null)
                .instalments(
                        row.path("installment").asInt() > 1
                                ? row.path("installment").asInt()
                                : null)
                .providerPaymentId(row.path("paymentId").asText())
                .reference(Callback.News.idIn(row.path("basketId").asText()))
                .build();
    }

    private static List<ListedPayout> payoutsOf(LocalDate day, JsonNode report) {
        Map<Currency, BigDecimal> sums = report.path("payoutCompletedTransactions")
                .valueStream()
                .collect(toMap(
                        part -> Currency.getInstance(part.path("currency").asText("TRY")),
                        part -> IyzicoAnswers.decimal(part.path("payoutAmount")),
                        BigDecimal::add));
        return sums.entrySet().stream()
                .map(sum -> new ListedPayout(
                        day + " " + sum.getKey(), day, ProviderHttp.rounded(sum.getValue(), sum.getKey()), false))
                .toList();
    }

    private Uni<JsonNode> read(String path, Map<String, String> query) {
        return get.apply(path, query).map(reply -> {
            if (IyzicoAnswers.failure(reply).isPresent()) {
                throw reply.unreadable("iyzico", "/errorMessage");
            }
            return reply.json();
        });
    }

    private static Currency currency(JsonNode code) {
        return Currency.getInstance(code.asText());
    }

    private static Money money(JsonNode row, String field, Currency currency) {
        return ProviderHttp.rounded(IyzicoAnswers.decimal(row.path(field)), currency);
    }
}
