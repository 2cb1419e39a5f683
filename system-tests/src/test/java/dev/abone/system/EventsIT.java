package dev.abone.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Subscriber;
import dev.abone.system.harness.Topics;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;

class EventsIT extends Business {
    private static final String PARKED = "/v1/system/parked-events";

    private final Topics topics = new Topics(abone);

    @Test
    void eventsAreCloudEventsKeyedByCustomer() {
        Subscriber shop = cardSubscriber("Ortak", "tok_ok");
        settle();
        assertThat(topics.typesOf(shop.customer(), "abone.subscription"))
                .containsExactly("customer.created", "subscription.created", "subscription.period_due");
        assertThat(topics.typesOf(shop.customer(), "abone.payment"))
                .containsExactly("payment_method.created", "payment.created", "payment.recorded");
        List<JsonNode> invoices = topics.eventsOf(shop.customer(), "abone.invoice");
        assertThat(invoices)
                .extracting(event -> Stream.of("specversion", "source", "type", "subject", "subjectversion")
                        .map(name -> event.path(name).asText())
                        .collect(joining(" ")))
                .containsExactly(
                        "1.0 /abone/invoice invoice.created " + shop.invoice(0) + " 1",
                        "1.0 /abone/invoice invoice.issued " + shop.invoice(0) + " 1",
                        "1.0 /abone/invoice invoice.paid " + shop.invoice(0) + " 2");
    }

    @Test
    void eventsThatAreDeliveredAgainChangeNothing() {
        Subscriber shop = cardSubscriber("Tekrar", "tok_ok");
        settle();
        String lastChange = admin.get("/v1/audit?limit=1").text("data.0.id");
        List<ConsumerRecord<String, String>> all = topics
                .read(
                        "abone.subscription",
                        "abone.invoice",
                        "abone.payment",
                        "abone.internal.payment",
                        "abone.internal.subscription")
                .stream()
                // What has no header was planted by a test, and would be parked again.
                .filter(record -> record.headers().lastHeader("ce_type") != null)
                .toList();
        assertThat(all).extracting(ConsumerRecord::key).contains(shop.customer());
        topics.write(all.stream()
                .map(record ->
                        new ProducerRecord<>(record.topic(), null, record.key(), record.value(), record.headers()))
                .toList());
        // Under new ids they pass the inbox, so the unique keys and versions behind it must hold.
        topics.write(all.stream()
                .filter(record -> shop.customer().equals(record.key()))
                .map(record -> new ProducerRecord<>(record.topic(), record.key(), underNewId(record.value())))
                .toList());
        settle();
        admin.get("/v1/audit?limit=1").has("{data: [{id: '%s'}]}", lastChange);
        assertThat(taken(shop.invoice(0))).hasSize(1);
        assertThat(balanceOf(shop.customer())).isEqualTo("0.00");
    }

    @Test
    void anUnreadableRecordIsParkedAndHoldsUpNoOne() {
        Subscriber shop = cashSubscriber("Masum");
        topics.write(List.of(new ProducerRecord<>("abone.payment", shop.customer(), "not json \0")));
        pay(shop.invoice(0), "cash");
        settle();
        invoice(shop.invoice(0)).has("{status: 'paid'}");
        Answer parked = admin.get(PARKED);
        assertThat(parked.column("service", "topic"))
                .containsExactlyInAnyOrder(
                        "subscription abone.payment", "invoice abone.payment", "dunning abone.payment");
        admin.get("/v1/system/backlog").has("{pending: 0, parked: 3}");
        admin.post(PARKED + "/" + parked.text("data.0.id") + "/replay").refused(409, "replay_failed");
        parked.rows()
                .forEach(row -> admin.post(PARKED + "/" + row.id() + "/discard")
                        .expect(200)
                        .has("{status: 'discarded'}"));
        admin.get("/v1/system/backlog").has("{parked: 0}");
    }

    @Test
    void aParkedEventIsReplayedOnceItsCauseIsMended() throws SQLException {
        Subscriber unlucky = cashSubscriber("Şanssız");
        Subscriber other = cashSubscriber("Öteki");
        try (Connection database = abone.database("invoice")) {
            database.createStatement()
                    .execute("alter table allocation add constraint planted check (customer_id <> '"
                            + unlucky.customer() + "')");
            pay(unlucky.invoice(0), "cash");
            pay(other.invoice(0), "cash");
            settle();
            database.createStatement().execute("alter table allocation drop constraint planted");
        }
        invoice(other.invoice(0)).has("{status: 'paid'}");
        invoice(unlucky.invoice(0)).has("{status: 'pending'}");
        admin.post("/v1/payments", "{invoice_id: '%s', method: 'cash'}", unlucky.invoice(0))
                .refused(409, "nothing_owed");
        Answer parked = admin.get(PARKED)
                .has("{data: [{type: 'payment.recorded', service: 'invoice'}]}")
                .at("data.0");
        assertThat(parked.text("reason")).contains("planted");
        atOnce(2, n -> admin.post(PARKED + "/" + parked.id() + "/replay").expect(200));
        invoice(unlucky.invoice(0)).has("{status: 'paid'}");
        assertThat(balanceOf(unlucky.customer())).isEqualTo("0.00");
    }

    @Test
    void aSubscriptionThatCannotBeBilledHoldsUpNoOther() throws SQLException {
        String tomorrow = "start_date: '" + today().plusDays(1) + "', items: " + ALARM_ITEMS;
        Subscriber broken = subscribe(customer("Bozuk"), tomorrow);
        Subscriber sound = subscribe(customer("Sağlam"), tomorrow);
        try (Connection database = abone.database("subscription")) {
            database.createStatement()
                    .execute(
                            "alter table bill add constraint planted check (subscription_id <> '" + broken.id() + "')");
            advanceTo(today().plusDays(1));
            database.createStatement().execute("alter table bill drop constraint planted");
        }
        admin.get("/v1/billing-runs/" + today()).has("{status: 'completed', errors: 1}");
        assertThat(sound.invoices().rows()).hasSize(1);
        advanceTo(today().plusDays(1));
        assertThat(broken.invoices().rows()).hasSize(1);
    }

    private static String underNewId(String event) {
        return ((ObjectNode) Client.json(event))
                .put("id", UUID.randomUUID().toString())
                .toString();
    }
}
