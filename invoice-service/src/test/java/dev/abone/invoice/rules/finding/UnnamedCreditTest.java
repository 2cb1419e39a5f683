package dev.abone.invoice.rules.finding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.event.BilledDays;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class UnnamedCreditTest {
    @Test
    void aCreditOfFormatOneIsForItsPeriodAndNotForAnOfferThatOverlapsIt() {
        OldBooks books = new OldBooks();
        UUID period = books.renewal(OldBooks.line("Şube", 300, 1, 30));
        books.planChange(OldBooks.line("Şube", 300, 6, 35));

        assertThat(books.remainders()
                        .daysNamedBy("Şube", OldBooks.line("Şube", -200, 11, 30).period()))
                .contains(new BilledDays(period, 1, 11, 30, 30, null));
    }
}
