package dev.abone.system.stories;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Story;

/** The mail of a customer whose card expires in February. */
public class ExpiringCard extends Story {
    private static final String ADDRESS = "karti.biten@example.com";

    public ExpiringCard() {
        on("01-20", "saves the card, and asks for an invoice again", () -> {
            String customer = admin.post("/v1/customers", "{name: 'Kartı Biten', email: '%s'}", ADDRESS)
                    .expect(201)
                    .id();
            admin.post(
                            "/v1/customers/" + customer + "/payment-methods",
                            "{type: 'card', provider: 'sandbox', token: 'tok_ok', card_exp_month: 2, card_exp_year: 2027}")
                    .expect(201);
            String invoice = issued(
                            customer, "due_date: '2040-01-01', lines: [{description: 'Kurulum', unit_price: 1250}]")
                    .id();
            admin.post("/v1/invoices/" + invoice + "/send").expect(200);
        });
        on("02-01", "has had the invoice twice, and one notice of the card though the day is run again", () -> {
            admin.post("/v1/billing-runs").expect(200);
            settle();
            assertThat(admin.get("/v1/sandbox/mail?to=" + ADDRESS).column("kind"))
                    .containsExactly("card_expiring", "invoice", "invoice");
        });
    }
}
