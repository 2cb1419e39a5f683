package dev.abone.invoice.features.creditnote;

import static dev.abone.testing.LooseJson.answer;
import static dev.abone.testing.Responses.atOnce;
import static dev.abone.testing.Responses.refusal;
import static dev.abone.values.code.CollectionMethod.CASH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.invoice.BackOffice;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class CreditNotesTest extends BackOffice {

    @Test
    void aNoteComesOffWhatIsOwedAndThenGoesToTheBalance() {
        String customer = customer("Alacaklı");
        String invoice = issued(
                customer,
                "lines: [{description: 'A', unit_price: 100, quantity: 3, tax_rate: 20}, {description: 'B', unit_price: 50, tax_rate: 10}]");
        String notes = "/v1/invoices/" + invoice + "/credit-notes";
        pay(invoice, CASH, "300.00");

        ValidatableResponse first = post(notes, "{reason: 'Biri arızalı', lines: [{number: 1, quantity: 1}]}")
                .spec(answer(201, "{tax: '20.00', total: '120.00', to_invoice: '115.00', to_balance: '5.00'}"));
        invoice(invoice).spec(answer(200, "{status: 'paid', balance: '0.00', amount_credited: '120.00'}"));
        post(notes, "{lines: [{number: 1, quantity: 3}]}").spec(refusal(422, "at most the 2"));
        post(notes, "{amount: '295.01'}").spec(refusal(422, "295.00 TRY"));

        List<Response> rest = atOnce(4, n -> bed.as("admin").body("{}").post(notes)).stream()
                .filter(note -> note.statusCode() == 201)
                .toList();
        assertThat(rest).hasSize(1);
        ValidatableResponse second = rest.get(0).then().spec(answer(201, "{tax: '45.00', total: '295.00'}"));
        assertThat(serialOf(second)).isEqualTo(serialOf(first) + 1);
        invoice(invoice).spec(answer(200, "{status: 'refunded'}"));
        get("/v1/customers/" + customer + "/balance").spec(answer(200, "{currencies: {TRY: '300.00'}}"));
    }

    private static long serialOf(ValidatableResponse note) {
        String number = text(note, "number");
        return Long.parseLong(number.substring(number.lastIndexOf('-') + 1));
    }
}
