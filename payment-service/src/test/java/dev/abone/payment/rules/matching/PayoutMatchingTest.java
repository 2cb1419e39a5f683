package dev.abone.payment.rules.matching;

import static dev.abone.payment.Samples.DAY;
import static dev.abone.payment.Samples.lira;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.model.bank.TransferBuilder;
import dev.abone.payment.model.payout.Payout;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.values.entity.Ids;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PayoutMatchingTest {
    private final Payout payout = Payout.expected(ProviderName.IYZICO, "a", DAY, lira("970"));

    private static BankLine line(int daysLater, String text, String amount) {
        Transfer transfer = TransferBuilder.builder()
                .date(DAY.plusDays(daysLater))
                .amount(lira(amount))
                .text(text)
                .build();
        return BankLine.of(transfer, "", Ids.next(), Set.of());
    }

    @ParameterizedTest
    @CsvSource({
        "0, EFT İYZİ ÖDEME VE ELEKTRONİK PARA, 970, true",
        "10, iyzico hakedis, 970, true",
        "11, iyzico hakedis, 970, false",
        "-2, iyzico hakedis, 970, false",
        "0, iyzico hakedis, 970.01, false",
        "0, PAYTR ODEME, 970, false",
        "0, HAVALE AHMET YILMAZ, 970, false"
    })
    void aLineMustHaveItsAmountAndDayAndNameItsProvider(int daysLater, String text, String amount, boolean matched) {
        assertThat(PayoutMatching.certain(List.of(payout), List.of(line(daysLater, text, amount))))
                .hasSize(matched ? 1 : 0);
    }

    @Test
    void likePayoutsEachGetALineOfTheirOwn() {
        Payout next = Payout.expected(ProviderName.IYZICO, "b", DAY.plusDays(1), lira("970"));
        BankLine first = line(0, "iyzico", "970");
        BankLine second = line(1, "iyzico", "970");

        assertThat(PayoutMatching.certain(List.of(next, payout), List.of(second, first)))
                .isEqualTo(Map.of(first.id(), payout, second.id(), next));
    }
}
