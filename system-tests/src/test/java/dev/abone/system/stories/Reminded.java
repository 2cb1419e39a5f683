package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Story;
import dev.abone.system.harness.Subscriber;
import java.util.stream.Stream;

/** Each shipped policy, day by day, for a customer who stops paying. The unpaid invoice is due on 02-01. */
public class Reminded extends Story {
    private Subscriber shop;

    private Reminded(String policy, String status, String... mail) {
        String address = policy + "@example.com";
        on("01-01", "subscribes under " + policy + " and pays January", () -> {
            shop = subscribe(
                    admin.post("/v1/customers", "{name: 'Geciken', email: '%s'}", address)
                            .expect(201)
                            .id(),
                    "collection: 'cash', dunning_policy: '%s', plan_id: '%s'",
                    policy,
                    plan("Aylık", "prices: {monthly: 100}"));
            pay(shop.invoice(0), "cash");
        });
        on("03-04", "has had its mail and its last step", () -> {
            assertThat(oldestFirst(
                            admin.get("/v1/mail?invoice_id=" + shop.invoice(1)).column("date", "kind", "status")))
                    .containsExactlyElementsOf(Stream.of(mail)
                            .map(line -> "2027-" + line + " sent")
                            .toList());
            assertThat(shop.status()).isEqualTo(status);
            assertThat(admin.get("/v1/sandbox/mail?to=" + address).column("kind"))
                    .containsOnlyOnce(status, "payment_received")
                    .hasSameSizeAs(Shared.MAIL.of(address));
            shop.act("cancel", "{write_off_unpaid: true}").expect(200);
        });
    }

    public static Story underContract() {
        return new Reminded(
                "contract", "paused", "02-01 invoice", "02-02 reminder", "02-08 reminder", "02-15 reminder_final");
    }

    public static Story underPrepaid() {
        return new Reminded(
                "prepaid",
                "suspended",
                "01-27 invoice",
                "01-29 reminder_upcoming",
                "02-01 reminder_upcoming",
                "02-02 reminder_final");
    }

    public static Story underStandard() {
        return new Reminded(
                "standard",
                "suspended",
                "01-25 invoice",
                "01-29 reminder_upcoming",
                "02-01 reminder_upcoming",
                "02-02 reminder",
                "02-04 reminder",
                "02-08 reminder",
                "02-15 reminder_final");
    }
}
