package dev.abone.runtime.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.values.code.CollectionMethod;
import dev.abone.values.money.Money;
import java.io.IOException;
import java.util.Currency;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonTest {
    record Line(Money amount) {}

    record Document(List<Line> lines, Money total, Currency currency, CollectionMethod paidBy) {}

    @Test
    void amountsAreStringsThatTakeTheCurrencyBesideThem() {
        String json =
                "{\"lines\":[{\"amount\":\"1.500\"}],\"total\":\"1.500\",\"currency\":\"KWD\",\"paid_by\":\"bank_transfer\"}";
        Document document = Json.read(json, Document.class);
        assertThat(document.lines().get(0).amount()).isEqualTo(Money.of("1.5", "KWD"));
        assertThat(Json.write(document)).isEqualTo(json);
    }

    @Test
    void anInnerRecordsOwnCurrencyCountsWhereverItStands() {
        record Outer(Currency currency, Document inner, Money after) {}
        for (String inner : List.of("{\"total\":1,\"currency\":\"JPY\"}", "{\"currency\":\"JPY\",\"total\":1}")) {
            Outer outer = Json.read("{\"currency\":\"TRY\",\"inner\":" + inner + ",\"after\":2}", Outer.class);
            assertThat(List.of(outer.inner().total(), outer.after()))
                    .containsExactly(Money.of("1", "JPY"), Money.of("2", "TRY"));
        }
    }

    @Test
    void aRecordWithItsCurrencyFirstIsReadInOnePass() throws IOException {
        Document document = Json.MAPPER
                .readerFor(Document.class)
                .withAttribute(MoneyModule.IN_ONE_PASS, true)
                .readValue("{\"currency\":\"TRY\",\"total\":1}");
        assertThat(document.total()).isEqualTo(Money.of("1", "TRY"));
    }

    @Test
    void numbersAreReadExactly() {
        assertThat(Json.read("{\"currency\":\"TRY\",\"total\":999999999999999.99,\"added_later\":1}", Document.class)
                        .total())
                .isEqualTo(Money.of("999999999999999.99", "TRY"));
    }

    @Test
    void anAmountDoesNotBorrowTheCurrencyOfANeighbour() {
        String json = "[{\"currency\":\"TRY\",\"total\":1},{\"total\":1}]";
        assertThatThrownBy(() -> Json.read(json, Json.typeOf(List.class, Document.class)))
                .hasMessageContaining("no currency");
    }
}
