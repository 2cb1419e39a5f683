package dev.abone.invoice.features.parasut;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.abone.invoice.standin.ParasutStandIn.Fault;
import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ContactsTest extends ParasutOffice {

    private static final String NO_NUMBER = "11111111111";

    @Test
    void namesakesWithoutATaxNumberKeepAContactEach() {
        String one = taxpayer("Mehmet Demir", NO_NUMBER);
        String other = taxpayer("Mehmet Demir", NO_NUMBER);
        parasut.suffer("contacts", Fault.ANSWER_LOST);

        List<String> contacts =
                Stream.of(one, other, one).map(this::contactBilled).toList();

        assertThat(contacts.get(0)).isEqualTo(contacts.get(2)).isNotEqualTo(contacts.get(1));
        assertThat(parasut.all("contacts", "Mehmet Demir")).hasSize(2);
    }

    @Test
    void aContactIsReadByItsIdWhateverBecomesOfItsNames() {
        String customer = taxpayer("Elif Şahin", NO_NUMBER);
        String first = contactBilled(customer);
        JsonNode contact = parasut.all("contacts", "Elif Şahin").get(0);

        parasut.change(contact, "{short_name: 'Elif Hanım', untrackable: true}");
        assertThat(contactBilled(customer)).isEqualTo(first);

        changeCustomer(customer, "name: 'Elif Aydın'");
        assertThat(contactBilled(customer)).isEqualTo(first);
        assertThat(parasut.all("contacts", "Elif Aydın")).hasSize(1);

        parasut.delete(contact);
        assertThat(contactBilled(customer)).isNotEqualTo(first);
    }

    @Test
    void anArchivedContactIsFoundByItsTaxNumber() {
        String first = contactBilled(taxpayer("Arşivlik A.Ş.", "0000000027"));
        parasut.change(parasut.all("contacts", "Arşivlik A.Ş.").get(0), "{archived: true}");

        assertThat(contactBilled(taxpayer("Arşivlik A.Ş. Şube", "0000000027"))).isEqualTo(first);
    }

    @Test
    void aCustomerWhoGivesATaxNumberGetsAContactThatHasIt() {
        String customer = taxpayer("Sonradan Numaralı", NO_NUMBER);
        contactBilled(customer);
        changeCustomer(customer, "tax_number: '10000000214'");

        assertThat(contactBilled(customer))
                .isEqualTo(
                        parasut.all("contacts", "10000000214").get(0).get("id").asText());
    }

    /** The id of the contact to which a new invoice of that customer goes. */
    private String contactBilled(String customer) {
        String invoice = paid(customer);
        ends(invoice, "{status: 'done'}");
        return sale(invoice).at("/relationships/contact/data/id").asText();
    }
}
