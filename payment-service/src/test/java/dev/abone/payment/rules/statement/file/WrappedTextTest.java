package dev.abone.payment.rules.statement.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WrappedTextTest {
    @Test
    void anInvoiceNumberComesOutWholeWhereverItIsBroken() {
        String text = "Mart INV-202703-000123 15.03.2027";
        for (int cut = text.indexOf("INV") + 1; cut < text.indexOf(" 15."); cut++) {
            for (String padding : List.of("", " ".repeat(60))) {
                assertThat(WrappedText.joined(List.of(text.substring(0, cut) + padding, text.substring(cut)), 60))
                        .isEqualTo(text);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "60, EFT¶K-1006, EFT K-1006",
        "8, EFT K-10¶06, EFT K-1006",
        "8, INV-202703-000123¶5 Mart, INV-202703-000123 5 Mart",
        "8, INV-202703-100012¶3 Mart, INV-202703-1000123 Mart",
        "60, INV-202703-100012¶3 Mart, INV-202703-100012 3 Mart",
        "60, Kaya Market Mart odemesi K-1006¶Subat ayi icin de gecerlidir bu, Kaya Market Mart odemesi K-1006 Subat ayi icin de gecerlidir bu",
        "60, Kaya Market Mart odemesi K-10¶06 ve Nisan odemesi hesap K-1¶007, Kaya Market Mart odemesi K-1006 ve Nisan odemesi hesap K-1007"
    })
    void aFullLineRunsOnAndAShortOneEndsAWord(int full, String lines, String text) {
        assertThat(WrappedText.joined(List.of(lines.split("¶", -1)), full)).isEqualTo(text);
    }
}
