package dev.abone.system.harness;

import java.util.List;

/** One subscription, as a test handles it. */
public record Subscriber(Client client, String customer, String id) {
    public String path() {
        return "/v1/subscriptions/" + id;
    }

    public Answer read() {
        return client.get(path()).expect(200);
    }

    public String status() {
        return read().text("status");
    }

    public Answer act(String action, String body, Object... values) {
        return client.post(path() + "/" + action, body, values);
    }

    public Answer periods() {
        return client.get(path() + "/periods").expect(200);
    }

    /** The first periods, as "start status total". */
    public List<String> firstPeriods(int count) {
        return periods().column("start", "status", "total").stream()
                .limit(count)
                .toList();
    }

    /** The invoice of the period at that place in the schedule, counted from 0. */
    public String invoice(int index) {
        return periods().text("data." + index + ".invoice_id");
    }

    public Answer invoices() {
        return client.get("/v1/invoices?subscription_id=" + id).expect(200);
    }
}
