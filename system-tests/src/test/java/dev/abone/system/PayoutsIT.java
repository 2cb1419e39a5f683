package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.IyzicoStandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.ProviderAccountBooks;
import dev.abone.system.harness.Shared;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reports and payouts, at iyzico. */
class PayoutsIT extends ProviderAccountBooks {
    private final IyzicoStandIn iyzico = Shared.IYZICO;

    @BeforeEach
    void readIyzico() {
        readFromANewDay("iyzico", iyzico, "CHF");
    }

    @Test
    void aPayoutIsMatchedToItsLineWhicheverComesFirst() {
        charge(1000);
        BigDecimal first = iyzico.payOut("CHF");
        read();
        assertThat(first).isEqualTo("969.85");
        assertThat(clearing()).isEqualTo("969.85");
        bankLine("EFT İYZİ ÖDEME", first).has("{status: 'payout'}");

        nextDay();
        charge(500);
        Answer early = bankLine("iyzico", iyzico.payOut("CHF")).has("{status: 'unmatched'}");
        read();

        assertThat(statusOf(early)).isEqualTo("payout");
        admin.get("/v1/provider-readings")
                .has("{data: [{provider: 'iyzico', read_through: '%s', failure: null, under_way: false}]}", today());
    }

    @Test
    void staffRecordALineThatNamesNobodyAndCanUndoIt() {
        charge(1000);
        Answer line = bankLine("GELEN EFT", iyzico.payOut("CHF"));
        String asPayout = "{provider: 'iyzico', bank_line_id: '%s'}";

        String payout = admin.post("/v1/payouts", asPayout, line.id())
                .expect(201)
                .has("{status: 'received', provider_payout_id: null}")
                .id();
        admin.post("/v1/payouts", asPayout, line.id()).refused(409, "payout");
        read();
        assertThat(clearing()).isEqualTo("0.00");
        admin.post("/v1/bank-lines/" + line.id() + "/undo").has("{status: 'unmatched'}");

        assertThat(clearing()).isEqualTo("969.85");
        admin.post("/v1/payouts", asPayout, line.id()).has("{id: '%s', status: 'received'}", payout);
    }

    @Test
    void aRefundMadeInThePanelIsBookedOnceAndNotSentAgain() {
        Answer payment = charge(1000);
        String refunds = "/v1/refunds?payment_id=" + payment.id();
        int sent = iyzico.refunded.size();

        iyzico.refundInPanel(payment.text("provider_payment_id"), "100.00");
        read();
        read();
        iyzico.refundInPanel(payment.text("provider_payment_id"), "250.00");
        admin.post("/v1/payments/" + payment.id() + "/refunds", "{amount: 250}").expect(201);
        settle();
        admin.post("/v1/payments/" + payment.id() + "/refunds", "{amount: 250}").expect(201);
        read();

        assertThat(admin.get(refunds).column("status", "amount"))
                .containsExactly("succeeded 250.00", "succeeded 250.00", "succeeded 100.00");
        assertThat(iyzico.refunded).hasSize(sent + 3);
        receiveAllThatItHolds();
    }

    @Test
    void whatEitherSideLacksIsListedUntilItComesOrIsExplained() {
        Answer payment = charge(1000);
        Runnable listLate = iyzico.withhold(payment.text("provider_payment_id"));
        iyzico.sellElsewhere("200.00", "CHF");
        Stream.of(1, 2).forEach(day -> nextDay());
        assertThat(differences())
                .map(row -> row.line("status", "difference"))
                .containsExactly("only_at_provider 193.77");

        nextDay();
        List<Answer> both = differences();
        assertThat(both)
                .map(row -> row.line("status", "difference"))
                .containsExactly("only_in_abone -969.85", "only_at_provider 193.77");
        both.forEach(row -> admin.post("/v1/provider-transactions/" + row.id() + "/explain", "{book_as: 'other_funds'}")
                .has("{status: 'explained'}"));
        assertThat(clearing()).isEqualTo("193.77");

        listLate.run();
        read();
        admin.get("/v1/provider-transactions?payment_id=" + payment.id())
                .has("{data: [{status: 'matched', fee: '30.15'}]}");
        receiveAllThatItHolds();
    }

    @Test
    void theRealFeeReplacesTheEstimate() {
        iyzico.tellsFees = false;
        Answer payment;
        try {
            payment = charge(1000).has("{fee: '20.00'}");
        } finally {
            iyzico.tellsFees = true;
        }

        read();
        read();

        admin.get("/v1/payments/" + payment.id()).has("{fee: '30.15'}");
        assertThat(admin.get("/v1/ledger/entries?account=provider_fees&customer_id=" + customer)
                        .column("amount"))
                .containsExactly("10.15", "20.00");
        receiveAllThatItHolds();
    }
}
