package dev.abone.payment.standin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** Each route has its own hash, and its own way to write an amount. */
public final class PayTrStandIn extends StandIn {
    private static final String KEY = "stand-in-key";
    private static final Map<String, List<String>> SIGNED = Map.of(
            "/odeme",
            List.of(
                    "user_ip",
                    "merchant_oid",
                    "email",
                    "payment_amount",
                    "payment_type",
                    "installment_count",
                    "currency",
                    "test_mode",
                    "non_3d"),
            "/odeme/api/get-token",
            List.of(
                    "user_ip",
                    "merchant_oid",
                    "email",
                    "payment_amount",
                    "user_basket",
                    "no_installment",
                    "max_installment",
                    "currency",
                    "test_mode"),
            "/odeme/iade",
            List.of("merchant_oid", "return_amount"),
            "/odeme/durum-sorgu",
            List.of("merchant_oid"),
            "/rapor/islem-dokumu",
            List.of("start_date", "end_date"),
            "/rapor/odeme-dokumu",
            List.of("start_date", "end_date"),
            "/odeme/capi/delete",
            List.of("ctoken", "utoken"),
            "/odeme/capi/list",
            List.of("utoken"));

    /** While it is set, a charge is answered with wait_callback. */
    public volatile boolean checking;

    /** The error that the next refund gets. */
    public volatile String refundError;

    public volatile Map<String, String> lastOrder;

    /** The order of each status query. */
    public final List<String> askedAbout = new CopyOnWriteArrayList<>();

    private final Set<String> seen = new HashSet<>();
    private final Map<String, Map<String, String>> pages = new HashMap<>();
    private final Map<String, ObjectNode> paid = new HashMap<>();

    @Override
    public Map<String, String> credentials() {
        return Map.of("merchant_id", "100", "merchant_key", KEY, "merchant_salt", "salt");
    }

    @Override
    public String token(Card card) {
        return "user|" + card;
    }

    @Override
    public synchronized Message pay(String oid) {
        return payInInstalments(oid, 1, BigDecimal.ZERO);
    }

    /** The cardholder pays a surcharge on top of the price. */
    public synchronized Message payInInstalments(String oid, int count, BigDecimal surcharge) {
        Map<String, String> page = pages.get(oid);
        require(
                count == 1 || count <= Integer.parseInt(page.get("max_installment")),
                "so many instalments are not offered");
        BigDecimal price = new BigDecimal(page.get("payment_amount")).movePointLeft(2);
        take(page, price, surcharge);
        return success(oid, price.add(surcharge));
    }

    /** The check of the last charge, which was answered with wait_callback, ends well. */
    public synchronized Message finishChecking() {
        BigDecimal price = new BigDecimal(lastOrder.get("payment_amount"));
        take(lastOrder, price, BigDecimal.ZERO);
        return success(lastOrder.get("merchant_oid"), price);
    }

    private static Message success(String oid, BigDecimal total) {
        String units = total.movePointRight(2).toPlainString();
        return new Message(
                Map.of(),
                formOf(Map.of(
                        "merchant_oid",
                        oid,
                        "status",
                        "success",
                        "total_amount",
                        units,
                        "hash",
                        hash(oid + "saltsuccess" + units))));
    }

    public Message failure(String oid, int reason) {
        return new Message(
                Map.of(),
                formOf(Map.of(
                        "merchant_oid",
                        oid,
                        "status",
                        "failed",
                        "total_amount",
                        "0",
                        "failed_reason_code",
                        Integer.toString(reason),
                        "failed_reason_msg",
                        "Neden",
                        "hash",
                        hash(oid + "saltfailed0"))));
    }

    @Override
    protected boolean movesMoney(Request request) {
        return request.path().matches("/odeme(/iade)?");
    }

    @Override
    protected Reply answer(Request request) {
        Map<String, String> form = request.form();
        boolean cards = request.path().startsWith("/odeme/capi/");
        if (!hash((cards ? "" : "100")
                        + SIGNED.get(request.path()).stream().map(form::get).collect(joining()) + "salt")
                .equals(form.get("paytr_token"))) {
            return reply(
                    200,
                    switch (request.path()) {
                        case "/odeme" -> "{status: 'failed', msg: 'paytr_token gecersiz', try_again: false}";
                        case "/odeme/durum-sorgu" ->
                            "{status: 'error', err_no: '003', err_msg: 'paytr_token gecersiz'}";
                        default -> "{status: 'error', err_no: '004', err_msg: 'paytr_token gecersiz'}";
                    });
        }
        if (cards) {
            return request.path().endsWith("list")
                    ? new Reply(200, JSON.createArrayNode())
                    : deleteCard(form.get("ctoken"));
        }

        if (request.path().startsWith("/rapor/")) {
            return request.path().endsWith("islem-dokumu") ? transactions(form) : payouts(form);
        }
        String oid = form.get("merchant_oid");
        require(oid.matches("[A-Za-z0-9]{1,64}"), "merchant_oid must be letters and digits");
        return switch (request.path()) {
            case "/odeme" -> charge(order(form, "\\d+\\.\\d\\d"));
            case "/odeme/api/get-token" -> open(order(form, "\\d+"));
            case "/odeme/iade" -> refund(paid.get(oid), form);
            default -> status(oid);
        };
    }

    private Map<String, String> order(Map<String, String> form, String amountFormat) {
        require(
                form.keySet()
                        .containsAll(List.of(
                                "user_name",
                                "user_address",
                                "user_phone",
                                "merchant_ok_url",
                                "merchant_fail_url",
                                "user_basket")),
                "a field is missing");
        require(form.get("payment_amount").matches(amountFormat), "payment_amount must be " + amountFormat);
        require(seen.add(form.get("merchant_oid")), "merchant_oid has been used before");
        require(!form.get("user_ip").startsWith("127."), "user_ip must be public");
        lastOrder = form;
        return form;
    }

    private Reply charge(Map<String, String> form) {
        if (checking) {
            return reply(200, "{status: 'wait_callback'}");
        }
        Card card = Card.valueOf(form.get("ctoken"));
        if (card != Card.GOOD) {
            return reply(
                    200,
                    "{status: 'failed', msg: '%s', try_again: false}",
                    card == Card.STOLEN ? "Kart banka tarafından kapatılmış." : "Insufficient funds");
        }

        take(form, new BigDecimal(form.get("payment_amount")), BigDecimal.ZERO);
        return reply(200, "{status: 'success'}");
    }

    private Reply open(Map<String, String> form) {
        pages.put(form.get("merchant_oid"), form);
        return reply(200, "{status: 'success', token: 'page'}");
    }

    private void take(Map<String, String> form, BigDecimal price, BigDecimal surcharge) {
        BigDecimal total = price.add(surcharge);
        taken.add(total + " " + form.get("currency"));
        book(form.get("merchant_oid"), "", total, form.get("currency").replace("TL", "TRY"));
        paid.put(
                form.get("merchant_oid"),
                object(
                        "{status: 'success', payment_amount: '%s', payment_total: '%s', currency: '%s', net_tutar: '%s', returns: []}",
                        price.toPlainString().replace('.', ','),
                        total.toPlainString().replace('.', ','),
                        form.get("currency"),
                        total.subtract(feeOn(total))));
    }

    private Reply status(String oid) {
        askedAbout.add(oid);
        return paid.containsKey(oid)
                ? new Reply(200, paid.get(oid))
                : reply(
                        200,
                        "{status: 'error', err_no: '004', err_msg: 'merchant_oid ile %s bulunamadi'}",
                        seen.contains(oid) ? "basarili odeme" : "islem");
    }

    private Reply deleteCard(String card) {
        if (deleted.contains(card)) {
            return reply(200, "{status: 'error', err_msg: 'Kart yok'}");
        }
        deleted.add(card);
        return reply(200, "{status: 'success'}");
    }

    private Reply refund(ObjectNode payment, Map<String, String> form) {
        if (refundError != null) {
            Reply error = reply(200, "{status: 'error', err_no: %s, err_msg: 'Olmadi'}", refundError);
            refundError = null;
            return error;
        }
        refunded.add(form.get("return_amount") + " " + payment.path("currency").asText());
        payment.withArray("returns")
                .addObject()
                .put("reference_no", form.get("reference_no"))
                .put("return_amount", form.get("return_amount"));
        book(
                form.get("merchant_oid"),
                "",
                new BigDecimal(form.get("return_amount")).negate(),
                payment.path("currency").asText().replace("TL", "TRY"));
        return reply(200, "{status: 'success'}");
    }

    @Override
    public synchronized void refundInPanel(String oid, String amount) {
        refund(paid.get(oid), Map.of("merchant_oid", oid, "return_amount", amount));
    }

    private Reply transactions(Map<String, String> form) {
        DateTimeFormatter moment = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");
        LocalDate day = LocalDate.parse(form.get("start_date"), moment);
        require(LocalDate.parse(form.get("end_date"), moment).isBefore(day.plusDays(3)), "3 days at most");
        return rows(bookedOn(day).stream()
                .map(moved -> object(
                        "{siparis_no: '%s', islem_tipi: '%s', islem_tutari: '%s', kesinti_tutari: '%s', net_tutar: '%s', para_birimi: '%s', taksit: '0'}",
                        moved.paymentId(),
                        moved.isPayment() ? "S" : "I",
                        moved.amount().abs(),
                        moved.fee(),
                        moved.net().abs(),
                        moved.currency().replace("TRY", "TL")))
                .toList());
    }

    private Reply payouts(Map<String, String> form) {
        LocalDate first = LocalDate.parse(form.get("start_date"));
        LocalDate last = LocalDate.parse(form.get("end_date"));
        require(last.isBefore(first.plusDays(31)), "31 days at most");
        Reply listed = rows(payouts.stream()
                .filter(out -> !out.day().isBefore(first) && !out.day().isAfter(last))
                .map(out -> object(
                        "{date_paid: '%s', currency: '%s', net: '%s'}",
                        out.day(), out.currency().replace("TRY", "TL"), out.amount()))
                .toList());
        ((ObjectNode) listed.body())
                .withArray("future_payments")
                .add(object("{date_paid: '%s', currency: 'TL', net: '1.00'}", last.plusDays(1)));
        return listed;
    }

    private static Reply rows(List<ObjectNode> rows) {
        return rows.isEmpty() ? reply(200, "{status: 'failed'}") : reply(200, "{status: 'success', list: %s}", rows);
    }

    private static String hash(String text) {
        return Base64.getEncoder().encodeToString(hmac(KEY, text));
    }

    private static String formOf(Map<String, String> fields) {
        return fields.entrySet().stream()
                .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
                .collect(joining("&"));
    }
}
