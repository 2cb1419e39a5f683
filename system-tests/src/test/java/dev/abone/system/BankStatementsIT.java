package dev.abone.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BankStatementsIT extends Business {
    /** No test makes this class's IBANs the business's own, which Abone would never learn as a customer's. */
    private static final String IBAN = "TR020006100519786457841399";

    /** Lines are "text;amount", dated today. */
    private Answer upload(String... lines) {
        LocalDate day = today();
        String file = Arrays.stream(lines)
                .map(line -> day + ";" + line + "\n")
                .collect(joining("", "Tarih;Açıklama;Tutar\n", ""));
        return admin.sendText("POST", "/v1/bank-statements", file).expect(201);
    }

    private Answer owing(String customer, String amount) {
        return issued(customer, "lines: [{description: 'Alarm', unit_price: '" + amount + "', tax_rate: 0}]");
    }

    private String statusOf(Answer invoice) {
        settle();
        return invoice(invoice.id()).text("status");
    }

    @Test
    void whatIsCertainIsRecordedWithItsReason() {
        String several = customer("Çok Faturalı Ltd.");
        Answer first = owing(several, "301.00");
        Answer second = owing(several, "302.00");
        Answer byTaxNumber = owing(taxpayer("Vergili Şahıs", "19090909018"), "303.00");
        String customer = customer("Hesaplı Market");
        Subscriber market = subscribe(
                customer,
                "site_id: '%s', collection: 'bank_transfer', items: [{description: 'A', unit_price: 304}]",
                site(customer, "Depo", "BN-2027-77"));
        settle();

        Answer statement = upload(
                        "EFT " + first.text("number") + " ve "
                                + second.text("number").replace("-", " ") + ";603,00",
                        "TCKN 19090909018;303,00",
                        "abone bn202777;304,00",
                        "Kira;-304,00")
                .has("""
                {warnings: [], lines: [{status: 'recorded', amount: '603.00', match: {certain: true, clues: ['invoice_number', 'amount'], invoices: [{amount: '301.00'}, {amount: '302.00'}]}},
                  {status: 'recorded', match: {clues: ['tax_number', 'amount']}}, {status: 'recorded', match: {clues: ['account_number', 'amount']}}, {status: 'outgoing', amount: '-304.00', match: null}]}""");
        assertThat(statement.text("lines.2.match.reason")).contains("account number");
        assertThat(Stream.of(first, second, byTaxNumber, invoice(market.invoice(0)))
                        .map(this::statusOf))
                .containsOnly("paid");
    }

    @Test
    void aNameOnlySuggestsAndItsConfirmationTeachesTheIban() {
        String customer = customer("Çağlayan Şekerleme San. ve Tic. Ltd. Şti.");
        Answer invoice = owing(customer, "411.00");
        settle();
        String line = "/v1/bank-lines/"
                + upload("CAGLAYAN SEKERLEME LTD " + IBAN + ";450,00")
                        .has("{lines: [{status: 'suggested', match: {certain: false, clues: ['name']}}]}")
                        .text("lines.0.id");
        assertThat(statusOf(invoice)).isEqualTo("pending");

        admin.post(line + "/confirm").expect(200).has("{status: 'recorded'}");
        admin.post(line + "/confirm").refused(409, "recorded");
        assertThat(statusOf(invoice)).isEqualTo("paid");
        assertThat(balanceOf(customer)).isEqualTo("39.00");

        owing(customer, "451.00");
        upload("gelen havale TR02 0006 1005 1978 6457 8413 99;412,00")
                .has("{lines: [{status: 'recorded', match: {clues: ['iban', 'amount']}}]}");
    }

    @Test
    void whatStaffRecordedIsLinkedAndNotRecordedAgain() {
        String customer = customer("Önceden İşlenmiş Optik");
        String payment = pay(owing(customer, "521.00").id(), "bank_transfer").id();
        Answer next = owing(customer, "521.00");
        settle();

        upload("ONCEDEN ISLENMIS OPTIK;521,00")
                .has("{lines: [{status: 'linked', match: {payment_ids: ['%s']}}]}", payment);
        assertThat(statusOf(next)).isEqualTo("pending");
    }

    @Test
    void overlapsRecordNothingTwiceAndTwinsBothCount() {
        String customer = taxpayer("İkiz Ödeyen", "12345678950");
        Answer invoice = owing(customer, "633.00");
        settle();
        String transfer = "TC 12345678950;633,00";
        assertThat(atOnce(3, n -> upload(transfer)).stream()
                        .map(answer -> answer.text("lines.0.id"))
                        .distinct())
                .hasSize(1);
        assertThat(attempts(invoice.id())).hasSize(1);

        Answer second = owing(customer, "633.00");
        upload(transfer, transfer).has("{duplicate_count: 1, lines: [{status: 'recorded'}, {status: 'recorded'}]}");
        assertThat(statusOf(second)).isEqualTo("paid");

        owing(customer, "633.00");
        assertThat(upload("başka dökümde TC 12345678950;633,00")
                        .has("{lines: [{status: 'suggested'}]}")
                        .text("lines.0.match.reason"))
                .contains("earlier statement");
    }

    @Test
    void staffDecideWhatNothingPointsTo() {
        Answer invoice = owing(customer("Adsız"), "700.00");
        String line = "/v1/bank-lines/"
                + upload("ATM;71,17").has("{lines: [{status: 'unmatched'}]}").text("lines.0.id");
        admin.post(line + "/ignore").has("{status: 'ignored'}");
        admin.post(line + "/match").has("{status: 'unmatched'}");
        admin.post(line + "/confirm").refused(422, "no suggestion");
        admin.post(line + "/confirm", "{invoices: [{invoice_id: '%s', amount: 72}]}", invoice.id())
                .refused(422, "more than the line");

        String payment = admin.post(line + "/confirm", "{invoices: [{invoice_id: '%s'}]}", invoice.id())
                .expect(200)
                .text("match.payment_ids.0");
        assertThat(statusOf(invoice)).isEqualTo("partially_paid");
        admin.post(line + "/match").refused(409, "reversed");
        admin.post("/v1/payments/" + payment + "/reverse", "{reason: 'yanlış'}").expect(200);
        admin.post(line + "/match").has("{status: 'unmatched'}");
    }

    @Test
    void aMatchIsUndoneAndWhatItTaughtIsForgotten() {
        String iban = "TR250006200000000000000077";
        String customer = customer("Yanlış Eşlenen Nalbur");
        Answer invoice = owing(customer, "741.00");
        String line =
                "/v1/bank-lines/" + upload("SUNA AKIN " + iban + ";750,13").text("lines.0.id");
        admin.post(line + "/undo").refused(409, "no match to undo");
        admin.post(line + "/confirm", "{invoices: [{invoice_id: '%s'}]}", invoice.id())
                .expect(200);
        assertThat(statusOf(invoice)).isEqualTo("paid");

        admin.post(line + "/undo", "{reason: 'Başkasının havalesi'}")
                .expect(200)
                .has("{status: 'unmatched', match: null}");
        assertThat(statusOf(invoice)).isEqualTo("pending");
        assertThat(balanceOf(customer)).isEqualTo("0.00");
        upload("SUNA AKIN " + iban + ";741,13").has("{lines: [{status: 'unmatched'}]}");
    }

    @Test
    void aRefundedTransfersMatchStays() {
        Answer invoice = owing(customer("Parası İade Edilen"), "752.00");
        Answer line = upload(invoice.text("number") + ";752,00").at("lines.0");
        settle();
        admin.post("/v1/payments/" + line.text("match.payment_ids.0") + "/refunds", "{amount: 2, reason: 'Fazla'}")
                .expect(201);
        settle();

        admin.post("/v1/bank-lines/" + line.id() + "/undo").refused(409, "refunded");
    }

    @Test
    void oneTransferIsSplitOverCustomers() {
        String third = customer("Üçüncü Kardeş");
        String second = customer("İkinci Kardeş");
        Answer one = owing(customer("Birinci Kardeş"), "100.00");
        Answer other = owing(second, "200.00");
        String line = "/v1/bank-lines/" + upload("MALI MUSAVIR;287,31").text("lines.0.id");
        String split =
                "{invoices: [{invoice_id: '%s'}, {invoice_id: '%s', amount: 150}], balances: [{customer_id: '%s', amount: %s}]}";

        admin.post(line + "/confirm", split, one.id(), other.id(), third, "30").refused(422, "7.31");
        admin.post(line + "/confirm", split, one.id(), other.id(), third, "300").refused(422, "more than the line");
        admin.post(line + "/confirm", split, one.id(), other.id(), third, "37.31")
                .expect(200)
                .has(
                        "{match: {invoices: [{amount: '100.00', customer_id: null}, {amount: '150.00', customer_id: '%s'}]}}",
                        second);
        assertThat(statusOf(one)).isEqualTo("paid");
        invoice(other.id()).has("{balance: '50.00'}");
        assertThat(balanceOf(third)).isEqualTo("37.31");

        admin.post(line + "/undo").expect(200);
        assertThat(List.of(statusOf(one), statusOf(other), balanceOf(third)))
                .containsExactly("pending", "pending", "0.00");
    }

    @Test
    void aSuggestionIsNotRecordedOnceStaffHaveTypedItIn() {
        String customer = customer("Arada Elle Girilen");
        owing(customer, "763.00");
        Answer second = owing(customer, "763.00");
        settle();
        String line = "/v1/bank-lines/" + upload("ARADA ELLE GIRILEN;763,00").text("lines.0.id");
        String payment = pay(second.id(), "bank_transfer").id();

        admin.post(line + "/confirm").refused(409, "has been recorded");
        admin.post(line + "/match").expect(200);
        admin.post(line + "/confirm").has("{status: 'linked', match: {payment_ids: ['%s']}}", payment);
    }

    @Test
    void aMonthThatTheSheetTicksIsNotPaidAgain() {
        advanceToAtLeast(LocalDate.of(2027, 2, 2));
        admin.sendText("POST", "/v1/imports?year=2027", """
                ABONE UNVANI,MERKEZ,HESAP NO,BAGLANTI TARIHI,TL,TAKIP TIPI,OCAK,SUBAT
                Pınar Su Bayii,Merkez,P-2024-555,2024-03-15,620.00,BANKA,X,
                """).expect(201);
        settle();

        Answer statement = admin.sendText(
                        "POST",
                        "/v1/bank-statements",
                        "Tarih;Açıklama;Tutar\n01.01.2027;PINAR SU BAYİİ P-2024-555;620,00")
                .has("{lines: [{status: 'suggested', match: {customer_name: 'Pınar Su Bayii'}}]}");
        assertThat(statement.at("lines.0.match.doubts").json().toString()).contains("ticked");
    }

    @Test
    void aRelativesMistypedNumberAndAnotherCustomersNameAreOnlySuggested() {
        owing(customer("Kaya Züccaciye"), "774.00");
        Answer neighbours = owing(customer("Demir Mefruşat"), "774.00");
        owing(customer("Kaya Hırdavat"), "774.00");
        settle();

        upload(
                        "NERİMAN KAYA " + neighbours.text("number") + ";774,00",
                        "KAYA ZÜCCACİYE " + neighbours.text("number") + ";774,00")
                .has("""
                {lines: [{status: 'suggested', match: {doubts: ['mistyped_number']}},
                  {status: 'suggested', match: {customer_name: 'Kaya Züccaciye', evidence: [{clue: 'name', text: 'KAYA ZUCCACIYE'}]}}]}""");
    }

    @Test
    void anotherFormatsFileAddsOnlyItsReversal() {
        Answer invoice = owing(customer("Geri Alınan"), "785.00");
        String day = today().format(DateTimeFormatter.ofPattern("yyMMdd"));
        String first = admin.sendText(
                        "POST",
                        "/v1/bank-statements",
                        "Tarih;Açıklama;Tutar;Dekont No\n" + today() + ";" + invoice.text("number") + ";785,00;F7001")
                .text("lines.0.id");

        Answer second = admin.sendText("POST", "/v1/bank-statements", """
                        :20:X
                        :25:0059/666000001
                        :60F:C%1$sTRY0,00
                        :61:%1$sC785,00NTRFF7001
                        :86:GELEN EFT %2$s
                        :61:%1$sRC785,00NTRFF7001
                        :86:IPTAL
                        :62F:C%1$sTRY0,00
                        -""".formatted(day, invoice.text("number")))
                .has(
                        "{duplicate_count: 1, lines: [{id: '%s', status: 'recorded', taken_back_on: '%s'}, {status: 'reversal'}]}",
                        first, today());
        assertThat(second.text("warnings.0")).contains("undo its match");
    }
}
