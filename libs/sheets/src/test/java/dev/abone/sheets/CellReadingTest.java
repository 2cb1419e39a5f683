package dev.abone.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.abone.values.input.Encodings;
import dev.abone.values.money.Money;
import dev.abone.values.text.Language;
import java.io.BufferedReader;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CellReadingTest {
    private static List<Cell> cells(String file) {
        return Arrays.stream(file.split(";", -1)).map(Cell::of).toList();
    }

    /** The first cell, in a file that has the others too. */
    private static String amount(String file) {
        AmountReader amounts = new AmountReader(null);
        cells(file).forEach(amounts::observe);
        return amounts.read(cells(file).get(0), Currency.getInstance("TRY"))
                .amount()
                .toPlainString();
    }

    private static String date(String file) {
        DateReader days = new DateReader(null, new AmountReader(null));
        cells(file).forEach(days::observe);
        return days.read(cells(file).get(0), Grid.EPOCH).toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.249,90 TL   | 1249.90
            1,249.90      | 1249.90
            ₺1 249,9      | 1249.90
            -₺12,50       | -12.50
            (12.50)       | -12.50
            12,50-        | -12.50
            3.3E+03       | 3300.00
            1.234.567     | 1234567.00
            1.250;7,50    | 1250.00
            1.250;7.50    | 1250.00
            1,250         | 1250.00
            1.250;0.500   | 1.25
            ８５０        | 850.00
            """)
    void amounts(String file, String expected) {
        assertThat(amount(file)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.250;0.500;7.5 | could be 1250 or 1.25
            1.250;0.500;0,5 | decimal=comma
            1,23,4          | not an amount
            about 12        | not an amount
            $12             | not an amount
            0.125           | more decimals
            """)
    void amountsThatAreRefused(String file, String cause) {
        assertThatThrownBy(() -> amount(file)).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-05",
                "05.03.2024",
                "5.3.24",
                "2024/03/05 00:00:00",
                "05/03/2024-14:22:10;13/01/2024",
                "3/5/2024;1/13/2024",
                "5 Mart 2024",
                "Mar 5, 2024",
                "05-Mar-24",
                "2024-03-05-09.14.22.123456",
                "05.03.2024 Salı",
                "45356",
                "20240305"
            })
    void dates(String file) {
        assertThat(date(file)).isEqualTo("2024-03-05");
    }

    @ParameterizedTest
    @CsvSource({
        "05/03/2024, date_order",
        "05/03/2024;13/01/2024;1/13/2024, date_order",
        "30.02.2024, not a date",
        "2024, not a date",
        "Mart 2024, not a date"
    })
    void datesThatAreRefused(String file, String cause) {
        assertThatThrownBy(() -> date(file)).hasMessageContaining(cause);
    }

    @Property(seed = "8", tries = 300)
    void whatEitherLanguagePrintsReadsBack(
            @ForAll @LongRange(min = -99_999_999_999L, max = 99_999_999_999L) long kurus, @ForAll Language language) {
        Money money = new Money(BigDecimal.valueOf(kurus, 2), Currency.getInstance("TRY"));
        assertThat(amount(language.money(money))).isEqualTo(money.amount().toPlainString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UTF-8",
                "UTF-16",
                "UTF-16LE",
                "x-UTF-16LE-BOM",
                "UTF-16BE",
                "windows-1254",
                "IBM857",
                "x-MacTurkish"
            })
    void turkishTextInAnyEncoding(String charset) {
        String text = "ad;Işık Gıda Şti.;Çağrı;Öz Ağaç;İnci Güneş";
        assertThat(new BufferedReader(Encodings.of(text.getBytes(Charset.forName(charset)), null)
                                .reader())
                        .lines())
                .containsExactly(text);
    }

    @Test
    void anotherAlphabetIsNotGuessedAt() {
        byte[] file = "ad;Москвичи".getBytes(Charset.forName("windows-1251"));
        assertThatThrownBy(() -> Encodings.of(file, null)).hasMessageContaining("encoding cannot be told");
        assertThat(Encodings.of(file, "windows-1251").start(99)).isEqualTo("ad;Москвичи");
    }
}
