package dev.abone.payment.adapter.paypal;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.adapter.http.Forms;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.report.ListedPayout;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.Listing;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.runtime.async.Unis;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** PayPal lists everything in one report, withdrawals to the bank too, and tells the kinds apart by an event code. */
final class PayPalReports implements ProviderReports {
    private static final DateTimeFormatter MOMENT =
            DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final String WITHDRAWAL = "T04";
    /** Holds, reserves, their releases, and authorizations. */
    private static final Pattern STAYS_OURS = Pattern.compile("T(1105|111[01]|13..|15..|21..)");

    private final Function<String, Uni<ProviderHttp.Reply>> get;

    PayPalReports(Function<String, Uni<ProviderHttp.Reply>> get) {
        this.get = get;
    }

    /** The report is up to three hours late, and refuses a day that it has nothing of yet. */
    @Override
    public Uni<Listing> transactions(LocalDate day, ZoneId zone, @Nullable String page) {
        int number = page == null ? 1 : Integer.parseInt(page);
        Map<String, String> query = Map.of(
                "start_date", MOMENT.format(day.atStartOfDay(zone)),
                "end_date", MOMENT.format(day.plusDays(1).atStartOfDay(zone).minusSeconds(1)),
                "page_size", "500",
                "page", Integer.toString(number));
        return get.apply("/v1/reporting/transactions?" + Forms.encode(query))
                .map(reply -> (reply.status() == 404
                                && reply.json().path("name").asText().equals("INVALID_REQUEST"))
                        ? new Listing(List.of(), List.of(), null)
                        : listing(day, reply.bodyOrFail("PayPal", "/message"), number));
    }

    @Override
    public Uni<List<ListedPayout>> payouts(Period days, ZoneId zone) {
        return Unis.of(List.of());
    }

    /** Only the order lists them. */
    @Override
    public Uni<List<Callback.RefundNews>> refundsOf(UUID paymentId, String captureId) {
        return read("/v2/payments/captures/" + captureId)
                .chain(capture -> read("/v2/checkout/orders/"
                        + capture.at("/supplementary_data/related_ids/order_id").asText(PayPalAnswers.upFrom(capture))))
                .map(order -> order.at("/purchase_units/0/payments/refunds")
                        .valueStream()
                        .map(refund -> PayPalAnswers.refundNews(refund, captureId))
                        .toList());
    }

    private Uni<JsonNode> read(String path) {
        return get.apply(path).map(reply -> reply.bodyOrFail("PayPal", "/message"));
    }

    private static Listing listing(LocalDate day, JsonNode report, int page) {
        List<ListedTransaction> transactions = new ArrayList<>();
        List<ListedPayout> payouts = new ArrayList<>();
        for (JsonNode row : report.findValues("transaction_info")) {
            String code = row.path("transaction_event_code").asText();
            String status = row.path("transaction_status").asText();
            // One id can stand for several transactions.
            String id = row.path("transaction_id").asText() + " " + code;
            Money amount = PayPalAnswers.money(row.path("transaction_amount"));
            Money fee = row.has("fee_amount")
                    ? PayPalAnswers.money(row.path("fee_amount")).negate()
                    : Money.zero(amount.currency());
            if (code.startsWith(WITHDRAWAL)) {
                payouts.add(new ListedPayout(id, day, amount.negate(), status.matches("[DV]")));
                if (!fee.isZero()) {
                    transactions.add(ListedTransaction.of(id, TransactionKind.FEE, fee.negate())
                            .build());
                }
            } else if (!status.matches("[DP]") && !STAYS_OURS.matcher(code).matches()) {
                TransactionKind kind = kindOf(code, amount);
                transactions.add(ListedTransaction.of(id, kind, amount)
                        .fee(fee)
                        .providerPaymentId(ProviderHttp.textOrNull(
                                row.path(kind == TransactionKind.PAYMENT ? "transaction_id" : "paypal_reference_id")))
                        .reference(Callback.News.idIn(row.path("custom_field").asText()))
                        .build());
            }
        }
        return new Listing(
                transactions, payouts, page < report.path("total_pages").asInt() ? Integer.toString(page + 1) : null);
    }

    private static TransactionKind kindOf(String code, Money amount) {
        return switch (code) {
            case "T1107" -> TransactionKind.REFUND;
            case "T1106", "T1201", "T1202" -> TransactionKind.DISPUTE;
            default ->
                code.startsWith("T01")
                        ? TransactionKind.FEE
                        : (code.startsWith("T00") && amount.isPositive())
                                ? TransactionKind.PAYMENT
                                : TransactionKind.OTHER;
        };
    }
}
