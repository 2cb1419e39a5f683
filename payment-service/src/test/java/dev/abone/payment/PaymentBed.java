package dev.abone.payment;

import static dev.abone.testing.LooseJson.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.peer.AccountClues;
import dev.abone.contracts.peer.InvoiceBalance;
import dev.abone.contracts.system.Service;
import dev.abone.payment.standin.IyzicoStandIn;
import dev.abone.runtime.json.Json;
import dev.abone.testing.TestBed;
import dev.abone.values.entity.Ids;
import dev.abone.values.money.Money;
import io.quarkus.test.common.QuarkusTestResource;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** The payment service's test bed. iyzico is its stand-in, and the other providers do not answer. */
@QuarkusTestResource(PaymentBed.class)
public final class PaymentBed extends TestBed {

    private IyzicoStandIn iyzico;

    public PaymentBed() {
        super(Service.PAYMENT);
    }

    /** One whom the subscription service has, and has not announced yet. */
    public UUID newCustomer() {
        return known(dev.abone.testing.Samples.customer());
    }

    public UUID newCustomerIn(String country, String currency) {
        ObjectNode customer = Json.MAPPER.valueToTree(dev.abone.testing.Samples.customer());
        return known(Json.read(
                customer.put("country", country).put("currency", currency).toString(), CustomerData.class));
    }

    /** Of 1,000.00. The invoice service hears of no payment for it. */
    public UUID newInvoice(UUID customer) {
        UUID id = Ids.next();
        Money total = Money.of("1000", "TRY");
        neighbour(Service.INVOICE)
                .answer(
                        "/internal/invoice-standings/" + id,
                        new InvoiceBalance(id, customer, "INV-" + id, "pending", total.currency(), total, List.of()));
        return id;
    }

    public IyzicoStandIn iyzico() {
        return iyzico;
    }

    public void useIyzico() {
        as("admin")
                .body(json(
                        "{active: true, credentials: {api_key: '%s', secret_key: '%s'}, requests_per_minute: 6000}",
                        IyzicoStandIn.API_KEY, IyzicoStandIn.SECRET))
                .patch("/v1/providers/iyzico")
                .then()
                .statusCode(200);
    }

    @Override
    protected Map<String, String> startOwn() {
        iyzico = new IyzicoStandIn();
        neighbour(Service.SUBSCRIPTION).answer("/internal/account-clues", new AccountClues.Found(List.of(), List.of()));
        neighbour(Service.INVOICE).answer("/internal/invoice-clues", List.of());
        String down = neighbour(Service.DUNNING).url("/provider");
        return Map.of(
                "abone.provider.urls.iyzico",
                iyzico.url(),
                "abone.provider.urls.stripe",
                down,
                "abone.provider.urls.paypal",
                down,
                "abone.provider.urls.paytr",
                down,
                "abone.encryption.keys",
                variable("ABONE_ENCRYPTION_KEYS") + "," + OLD_KEY);
    }

    @Override
    protected void stopOwn() {
        iyzico.close();
    }

    private UUID known(CustomerData customer) {
        neighbour(Service.SUBSCRIPTION).answer("/internal/customers/" + customer.id(), customer);
        return customer.id();
    }
}
