package dev.abone.payment.adapter.stripe;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.payment.adapter.ProviderReports;
import dev.abone.payment.adapter.http.ProviderHttp;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.report.Conversion;
import dev.abone.payment.model.report.ListedPayout;
import dev.abone.payment.model.report.ListedTransaction;
import dev.abone.payment.model.report.Listing;
import dev.abone.payment.model.report.TransactionKind;
import dev.abone.runtime.async.Unis;
import dev.abone.values.money.Money;
import dev.abone.values.time.Period;
import io.smallrye.mutiny.Uni;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Stripe's balance transactions are in the currency of the balance, and each one's source is in that of the payment. */
final class StripeReports implements ProviderReports {
    /** A payout is read by itself, and what is set aside comes back. */
    private static final Pattern STAYS_OURS = Pattern.compile("payout.*|reserve.*|.*_reserve_.*");

    private final BiFunction<String, Map<String, String>, Uni<ProviderHttp.Reply>> get;

    StripeReports(BiFunction<String, Map<String, String>, Uni<ProviderHttp.Reply>> get) {
        this.get = get;
    }

    @Override
    public Uni<Listing> transactions(LocalDate day, ZoneId zone, @Nullable String page) {
        Map<String, String> query = createdIn(new Period(day, day), zone);
        query.put("expand[]", "data.source");
        return page("/v1/balance_transactions", query, page)
                .map(list -> new Listing(
                        list.path("data")
                                .valueStream()
                                .flatMap(row -> transaction(row).stream())
                                .toList(),
                        List.of(),
                        nextOf(list)));
    }

    @Override
    public Uni<List<ListedPayout>> payouts(Period days, ZoneId zone) {
        return all("/v1/payouts", createdIn(days, zone), null)
                .map(payouts -> payouts.stream()
                        .map(payout -> new ListedPayout(
                                payout.path("id").asText(),
                                LocalDate.ofInstant(
                                        Instant.ofEpochSecond(
                                                payout.path("arrival_date").asLong()),
                                        ZoneOffset.UTC),
                                amountOf(payout),
                                payout.path("status").asText().matches("failed|canceled")))
                        .toList());
    }

    @Override
    public Uni<List<Callback.RefundNews>> refundsOf(UUID paymentId, String providerPaymentId) {
        return all("/v1/refunds", Map.of("payment_intent", providerPaymentId), null)
                .map(refunds -> refunds.stream()
                        .flatMap(refund -> StripeAnswers.refundNews(refund).stream())
                        .toList());
    }

    private static Optional<ListedTransaction> transaction(JsonNode row) {
        String id = row.path("id").asText();
        Money amount = amountOf(row);
        Money fee = StripeAmounts.fromUnits(row.path("fee"), row.path("currency"));
        if (STAYS_OURS.matcher(row.path("type").asText()).matches()) {
            return Optional.of(ListedTransaction.of(id, TransactionKind.FEE, fee.negate())
                            .build())
                    .filter(charged -> !fee.isZero());
        }
        JsonNode source = row.path("source");
        TransactionKind kind = switch (source.path("object").asText()) {
            case "charge" -> amount.isPositive() ? TransactionKind.PAYMENT : TransactionKind.OTHER;
            case "refund" -> TransactionKind.REFUND;
            case "dispute" -> TransactionKind.DISPUTE;
            default ->
                row.path("type").asText().matches("stripe_fee|stripe_fx_fee|tax_fee")
                        ? TransactionKind.FEE
                        : TransactionKind.OTHER;
        };
        var listed = ListedTransaction.of(id, kind, amount)
                .fee(fee)
                .providerPaymentId(ProviderHttp.textOrNull(source.path("payment_intent")))
                .reference(StripeAnswers.referenceOf(source))
                .dispute(kind == TransactionKind.DISPUTE ? StripeAnswers.dispute(source) : null);
        if (kind == TransactionKind.FEE
                || kind == TransactionKind.OTHER
                || amount.isZero()
                || source.path("currency").equals(row.path("currency"))) {
            return Optional.of(listed.build());
        }
        Money whole = StripeAmounts.fromUnits(
                source.path(source.has("amount_captured") ? "amount_captured" : "amount"), source.path("currency"));
        return Optional.of(listed.amount(amount.isPositive() ? whole : whole.negate())
                .fee(whole.fraction(fee.amount(), amount.amount().abs()))
                .convertedTo(new Conversion(amount.currency(), amount.minus(fee)))
                .build());
    }

    private static Money amountOf(JsonNode object) {
        return StripeAmounts.fromUnits(object.path("amount"), object.path("currency"));
    }

    private static Map<String, String> createdIn(Period days, ZoneId zone) {
        return new HashMap<>(Map.of(
                "created[gte]", Long.toString(days.start().atStartOfDay(zone).toEpochSecond()),
                "created[lt]",
                        Long.toString(days.end().plusDays(1).atStartOfDay(zone).toEpochSecond())));
    }

    private Uni<List<JsonNode>> all(String path, Map<String, String> query, @Nullable String after) {
        return page(path, query, after).chain(list -> {
            String next = nextOf(list);
            Uni<List<JsonNode>> rest = next == null ? Unis.of(List.of()) : all(path, query, next);
            return rest.map(later -> Stream.concat(list.path("data").valueStream(), later.stream())
                    .toList());
        });
    }

    private Uni<JsonNode> page(String path, Map<String, String> given, @Nullable String after) {
        Map<String, String> query = new HashMap<>(given);
        query.put("limit", "100");
        if (after != null) {
            query.put("starting_after", after);
        }
        return get.apply(path, query).map(reply -> reply.bodyOrFail("Stripe", "/error/message"));
    }

    private static @Nullable String nextOf(JsonNode list) {
        JsonNode rows = list.path("data");
        return list.path("has_more").asBoolean()
                ? ProviderHttp.textOrNull(rows.path(rows.size() - 1).path("id"))
                : null;
    }
}
