package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportsIT extends Business {
    private static final int LARGEST_PAGE = 200;
    private static final String NAME = "=1+1; Şirketi";

    private static List<Row> rows(Answer xlsx) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(xlsx.expect(200).bytes()))) {
            return book.getFirstSheet().read();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"subscriptions", "invoices", "payments", "journal"})
    void aNameStaysTextAndAnAmountIsANumber(String list) throws IOException {
        Subscriber shop = cashSubscriber(NAME);
        pay(shop.invoice(0), "cash");
        settle();
        String path = "/v1/exports/" + list + "?customer_id=" + shop.customer();

        List<Row> rows = rows(admin.get(path));
        assertThat(rows).hasSize(list.equals("journal") ? 3 : 2);
        assertThat(rows.get(1).stream().filter(Objects::nonNull).map(cell -> cell.getType() + " " + cell.getText()))
                .contains(CellType.STRING + " " + NAME, CellType.NUMBER + " 1000.00");
        assertThat(admin.get(path + "&format=csv").body())
                .startsWith("\ufeff")
                .contains("\"'" + NAME + "\",", ",1000.00,");
        assertThat(admin.get(path + "&format=csv&decimal=comma").body()).contains("\"'" + NAME + "\";", ";1000,00;");
    }

    @Test
    void aCallerGetsOnlyWhatTheyMayRead() {
        Subscriber shop =
                subscribe(customer("Dışa Aktarılan"), "cost: '4321.09', notes: 'iç not', items: " + ALARM_ITEMS);
        String path = "/v1/exports/subscriptions?format=csv";

        assertThat(admin.get(path).body()).contains("4321.09");
        assertThat(abone.as("accountant").get(path).body()).contains("iç not").doesNotContain("4321.09", ",cost,");
        assertThat(abone.asCustomer(shop.customer()).get(path).body())
                .hasLineCount(2)
                .doesNotContain("iç not");
        abone.asCustomer(shop.customer()).get(path + "&managed_by=x").refused(403, "managed_by");
    }

    @Test
    void aLongListComesWhole() throws IOException {
        String customer = customer("Uzun liste");
        String entries = "/v1/ledger/entries?limit=" + LARGEST_PAGE;
        while (admin.get(entries).text("next_cursor").equals("null")) {
            atOnce(10, n -> issued(customer, "lines: [{description: 'A', unit_price: 1, tax_rate: 20}]"));
        }
        settle();

        assertThat(rows(admin.get("/v1/exports/journal")))
                .hasSize(admin.all(entries).size() + 1);
    }
}
