package dev.abone.common.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.common.money.Money;
import dev.abone.common.value.CollectionMethod;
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
