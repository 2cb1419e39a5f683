package dev.abone.payment.adapter.paytr;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.report.ListedPayout;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.Listing;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * PayTR does not say under which key a report has its rows, so a row is known by its fields. Rows have no ids, so like ones are numbered. Its
 * days are Türkiye's.
 */
final class PayTrReports implements ProviderReports {
    private final BiFunction<String, Map<String, String>, Uni<ProviderHttp.Reply>> report;
    private final Function<UUID, Uni<ProviderHttp.Reply>> status;

    PayTrReports(
            BiFunction<String, Map<String, String>, Uni<ProviderHttp.Reply>> report,
            Function<UUID, Uni<ProviderHttp.Reply>> status) {
        this.report = report;
        this.status = status;
    }

    @Override
    public Uni<Listing> transactions(LocalDate day, ZoneId zone, @Nullable String page) {
        return read("/rapor/islem-dokumu", day + " 00:00:00", day + " 23:59:59").map(body -> {
            UnaryOperator<String> numbered = numbering();
            return new Listing(
                    body.findParents("siparis_no").stream()
                            .map(row -> transaction(day, row, numbered))
                            .toList(),
                    List.of(),
                    null);
        });
    }

    /** Those that are still to come can change, and are left out. */
    @Override
    public Uni<List<ListedPayout>> payouts(Period days, ZoneId zone) {
        return read("/rapor/odeme-dokumu", days.start().toString(), days.end().toString())
                .map(body -> {
                    UnaryOperator<String> numbered = numbering();
                    Set<JsonNode> toCome = Collections.newSetFromMap(new IdentityHashMap<>());
                    body.findValues("future_payments")
                            .forEach(future -> toCome.addAll(future.findParents("date_paid")));
                    return body.findParents("date_paid").stream()
                            .filter(row -> !toCome.contains(row))
                            .map(row -> payout(row, numbered))
                            .toList();
                });
    }

    @Override
    public Uni<List<Callback.RefundNews>> refundsOf(UUID paymentId, String oid) {
        return status.apply(paymentId).map(reply -> {
            if (!PayTrAnswers.isSuccess(reply)) {
                throw reply.unreadable("PayTR", "/err_msg");
            }
            UnaryOperator<String> numbered = numbering();
            return reply.json()
                    .path("returns")
                    .valueStream()
                    .filter(refund -> refund.hasNonNull("return_amount"))
                    .map(refund -> refund(
                            refund,
                            money(refund.path("return_amount"), reply.json().path("currency")),
                            oid,
                            numbered))
                    .toList();
        });
    }

    private static Callback.RefundNews refund(
            JsonNode refund, Money amount, String oid, UnaryOperator<String> numbered) {
        String id = numbered.apply(amount.toString());
        return new Callback.RefundNews(
                id,
                oid,
                Callback.News.idIn(refund.path("reference_no").asText()),
                amount,
                Instant.EPOCH,
                new Outcome.Taken(id));
    }

    /** Whether a refund gives its fee back is not documented, so the net decides. */
    private static ListedTransaction transaction(LocalDate day, JsonNode row, UnaryOperator<String> numbered) {
        String oid = row.path("siparis_no").asText();
        boolean sale = row.path("islem_tipi").asText().equals("S");
        Function<String, Money> signed = field -> {
            Money written = money(row.path(field), row.path("para_birimi"));
            return (sale || written.signum() < 0) ? written : written.negate();
        };
        Money amount = signed.apply("islem_tutari");
        return ListedTransaction.of(
                        numbered.apply(day + " " + oid + " " + amount),
                        sale ? TransactionKind.PAYMENT : TransactionKind.REFUND,
                        amount)
                .fee(amount.minus(signed.apply("net_tutar")))
                .instalments(row.path("taksit").asInt() > 1 ? row.path("taksit").asInt() : null)
                .providerPaymentId(oid)
                .reference(Callback.News.idIn(oid))
                .build();
    }

    private static ListedPayout payout(JsonNode row, UnaryOperator<String> numbered) {
        String written = row.path("date_paid").asText();
        LocalDate day = LocalDate.parse(written.replaceFirst("^(\\d\\d)\\.(\\d\\d)\\.(\\d{4})", "$3-$2-$1")
                .substring(0, 10));
        Money net = money(row.path("net"), row.path("currency"));
        return new ListedPayout(numbered.apply(day + " " + net.currency()), day, net, false);
    }

    /** "failed" means that there are no rows. */
    private Uni<JsonNode> read(String path, String start, String end) {
        return report.apply(path, Map.of("start_date", start, "end_date", end)).map(reply -> {
            JsonNode body = reply.bodyOrFail("PayTR", "/err_msg");
            if (body.path("status").asText().equals("error")) {
                throw reply.unreadable("PayTR", "/err_msg");
            }
            return body;
        });
    }

    private static UnaryOperator<String> numbering() {
        Map<String, Integer> seen = new HashMap<>();
        return likeness -> likeness + " #" + seen.merge(likeness, 1, Integer::sum);
    }

    private static Money money(JsonNode amount, JsonNode currency) {
        return ProviderHttp.rounded(PayTrAnswers.decimal(amount), PayTrAnswers.currency(currency));
    }
}
