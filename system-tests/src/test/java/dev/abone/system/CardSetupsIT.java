package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Business;
import dev.abone.system.harness.Client;
import dev.abone.system.harness.Subscriber;
import java.util.List;
import org.junit.jupiter.api.Test;

class CardSetupsIT extends Business {
    private static final String SETUPS = "/v1/card-setups";

    @Test
    void aCustomerReplacesADeclinedCardAndTheInvoiceIsCharged() {
        Subscriber shop = cardSubscriber("Yeni Kart", "tok_declined");
        settle();
        Client customer = abone.asCustomer(shop.customer());
        String request = "{provider: 'sandbox', return_url: '" + admin.base() + "/portal/cards'}";
        String id = customer.post(SETUPS, request)
                .expect(201)
                .has("{status: 'open'}")
                .id();
        customer.post(SETUPS, request).has("{id: '%s'}", id);
        assertThat(comeBack(id)).endsWith("card_setup_id=" + id + "&status=open");

        enterCard(id);
        atOnce(3, n -> abone.anonymous().get(SETUPS + "/" + id + "/return").expect(303));
        assertThat(comeBack(id)).endsWith("&status=saved");
        assertThat(cardsOf(shop.customer())).containsExactly("4242 true", "0042 false");
        settle();
        assertThat(taken(shop.invoice(0)))
                .containsExactly(invoice(shop.invoice(0)).text("total"));
    }

    private void enterCard(String id) {
        abone.anonymous()
                .sendText("POST", "/v1/sandbox/card-setups/" + id, "token=tok_ok")
                .expect(303);
    }

    private String comeBack(String id) {
        return abone.anonymous().get(SETUPS + "/" + id + "/return").expect(303).header("Location");
    }

    private List<String> cardsOf(String customer) {
        return admin.get("/v1/customers/" + customer + "/payment-methods").column("card_last4", "is_default");
    }
}
