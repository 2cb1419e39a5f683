package dev.abone.payment.rules.matching;

import static dev.abone.payment.model.bank.BankLine.Status.RECORDED;
import static dev.abone.payment.model.bank.BankLine.Status.SUGGESTED;
import static dev.abone.payment.model.bank.BankLine.Status.UNMATCHED;
import static dev.abone.payment.rules.matching.Office.lira;
import static dev.abone.payment.rules.matching.Office.transfer;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.contracts.peer.AccountClues;
import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.payment.model.bank.BankLine;
import dev.abone.payment.model.bank.Doubt;
import dev.abone.payment.model.bank.Match;
import dev.abone.payment.model.bank.TransferBuilder;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MatchRulesTest {
    private static final String DAY = "2027-03-15";
    private static final String IBAN = "TR400006200000000000000001";

    private final Office office = new Office();

    private BankLine line(String text, String amount) {
        return office.upload(transfer(DAY, text, amount));
    }

    private Office.Customer owing(String name, String account, String amount) {
        Office.Customer customer = office.customer(name, account);
        office.invoice(customer, 3, amount);
        return customer;
    }

    private static void assertSuggested(BankLine line, Office.Customer customer, Doubt doubt) {
        assertThat(line.status()).isEqualTo(SUGGESTED);
        assertThat(line.customerId()).isEqualTo(customer.id());
        assertThat(line.match().doubts()).contains(doubt);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            K-1001     | FAST K-1001
            K-1001     | AYŞE DENEME-K1001-MART
            K-1001     | eft k 1001 alarm
            P-2024-555 | GELEN EFT P-2024-555
            34710      | SELİN DENEME ABONE NO: 34710
            34710      | SELİN DENEME abone34710
            34710      | 34710 NOLU ABONE
            34710      | HESAP NO 34710
            34710      | OVA MANAV 34710
            34710      | MANAV OVA 34710
            X-1        | Gelen FAST INV-202703-000001
            X-1        | ınv 202703 000001
            X-1        | FATURA NO:202703000001
            X-1        | OVA MANAV INV-202703-1
            X-1        | VKN1234567890
            """)
    void whatCannotBeChanceIsRecorded(String account, String text) {
        office.invoice(office.customer("Ova Manav", "1234567890", account), 3, "613.00");
        assertThat(line(text, "613.00").status()).isEqualTo(RECORDED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            34710    | SELİN DENEME MODA CAD 34710 KADIKÖY
            32027    | HASAN DENEME 3/2027 ALARM BEDELİ
            15032027 | HASAN DENEME 15.03.2027
            150327   | HASAN DENEME 15-03-27
            61300    | HASAN DENEME 613,00 TL
            613      | OVA MANAV 613 TL
            2027     | OVA MANAV MART 2027
            88123456 | HASAN DENEME SORGU NO 88123456
            88123456 | 88123456 NOLU HESAPTAN HAVALE
            88123456 | GÖNDEREN HESAP NO 88123456
            F-7001   | HASAN DENEME DEKONT F7001
            A-101    | HASAN DENEME A 101 YANI
            K-1001   | HASAN DENEME K-1001-2
            X-1      | HASAN DENEME 202703000001
            X-1      | HASAN DENEME INV-202703-0001
            X-1      | HASAN DENEME REF 1234567890
            X-1      | OVA MANAV
            K-1001   | GİDEN EFT K-1001 İADE
            """)
    void whatMayBeChanceIsNot(String account, String text) {
        office.invoice(office.customer("Ova Manav", "1234567890", account), 3, "613.00");
        assertThat(line(text, "613.00").status()).isIn(SUGGESTED, UNMATCHED);
    }

    @Test
    void aCodeThatIsTheBanksReferenceIsNoAccountNumber() {
        Office.Customer customer = owing("Ova Manav", "F-7001", "613.00");
        assertSuggested(
                office.upload(transfer(DAY, "FAST F7001", "613.00").reference("F7001")), customer, Doubt.WEAK_EVIDENCE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"KAYA MARKET LTD ŞTİ", "VKN 1234567890", IBAN, "MARKET KAYA"})
    void whoPaidOverrulesAnInvoiceNumber(String who) {
        Office.Customer kaya = office.customer("Kaya Market Ltd. Şti.", "1234567890", "K-1001");
        office.learn(line("KAYA MARKET " + IBAN, "5.00"), kaya);
        office.invoice(kaya, 3, "601.00");
        owing("Demir Tekstil", "K-7777", "601.00");

        assertSuggested(line(who + " INV-202703-000002", "601.00"), kaya, Doubt.OTHER_CUSTOMER);
    }

    @Test
    void anAccountThatOwesNothingStillSpeaksAgainstAnothersInvoice() {
        office.customer("Kaya Market", "K-1001");
        Office.Customer demir = owing("Demir Tekstil", "K-7777", "601.00");
        assertSuggested(line("K-1001 INV-202703-000001", "601.00"), demir, Doubt.OTHER_CUSTOMER);
    }

    @Test
    void aPostcodeDoesNotSpeakAgainstAnInvoiceNumber() {
        Office.Customer demir = owing("Demir Tekstil", "K-7777", "601.00");
        owing("Ova Manav", "34710", "601.00");
        BankLine line = line("DEMİR TEKSTİL 34710 KADIKÖY INV-202703-000001", "601.00");

        assertThat(line.status()).isEqualTo(RECORDED);
        assertThat(line.customerId()).isEqualTo(demir.id());
        assertThat(line.match().evidence())
                .containsExactly(
                        new Match.Evidence(Match.Clue.INVOICE_NUMBER, "INV-202703-000001"),
                        new Match.Evidence(Match.Clue.NAME, "DEMIR TEKSTIL"));
    }

    @Test
    void aNumberTellsNamesakesApart() {
        owing("Ali Yılmaz", "K-1001", "500.00");
        Office.Customer second = owing("Ali Yılmaz", "K-2345", "500.00");

        assertThat(line("ALİ YILMAZ", "500.00").status()).isEqualTo(UNMATCHED);
        assertThat(line("FAST ALİ YILMAZ K-2345 MART", "500.00").customerId()).isEqualTo(second.id());
    }

    @Test
    void aRelativesNumberIsDoubtedWhereASlipWouldHaveGivenIt() {
        owing("Ali Yılmaz", "K-1001", "500.00");
        Office.Customer neighbour = owing("Can Demir", "K-1002", "500.00");
        owing("Ece Kurt", "K-1003", "750.00");

        assertSuggested(
                office.upload(transfer("2027-03-02", "FATMA YILMAZ K-1002", "500.00")),
                neighbour,
                Doubt.MISTYPED_NUMBER);
        assertSuggested(line("EYLÜL YILMAZ K-1002", "500.00"), neighbour, Doubt.MISTYPED_NUMBER);
        assertThat(line("FATMA YILMAZ K-1001", "500.00").status()).isEqualTo(RECORDED);
        assertThat(line("ORHAN BAŞKASI K-1003", "750.00").status()).isEqualTo(RECORDED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"900.00", "500.00"})
    void aSlipMayAlsoBeOfOneWhoPaysAllTheyOweOrRoundsUp(String amount) {
        office.invoice(owing("Ali Yılmaz", "K-1001", "450.00"), 2, "450.00");
        Office.Customer neighbour = owing("Can Demir", "K-1002", amount);

        assertSuggested(line("ORHAN BAŞKASI K-1002", amount), neighbour, Doubt.MISTYPED_NUMBER);
    }

    @Test
    void onlyThePayersIbanIsLearned() {
        String other = "TR330006100519786457841326";
        Function<TransferBuilder, Optional<String>> learned = given -> {
            BankLine line = office.upload(given);
            return Clues.of(line).payersIban(line, Set.of());
        };
        assertThat(learned.apply(transfer(DAY, "DENİZ BERBER " + IBAN, "1.00"))).contains(IBAN);
        assertThat(learned.apply(transfer(DAY, "DENİZ BERBER", "2.00").payerIban(IBAN)))
                .contains(IBAN);
        assertThat(learned.apply(transfer(DAY, "ALICI IBAN: " + other + " " + IBAN, "3.00")))
                .contains(IBAN);
        assertThat(learned.apply(transfer(DAY, other + " GÖNDEREN " + IBAN, "4.00")))
                .contains(IBAN);
        assertThat(learned.apply(transfer(DAY, other + " " + IBAN, "5.00"))).isEmpty();
        assertThat(learned.apply(
                        transfer(DAY, "DENİZ BERBER", "6.00").payerIban(IBAN).ibanSideUnknown(true)))
                .isEmpty();
    }

    @Test
    void aLearnedIbanBesideAnotherSenderIsNotTheirs() {
        Office.Customer deniz = owing("Deniz Berber", "K-1004", "604.00");
        office.learn(line("SUNA AKIN " + IBAN, "1.00"), deniz);

        assertSuggested(
                office.upload(transfer("2027-03-02", "ZEYNEP BAŞKASI ALARM " + IBAN, "604.00")),
                deniz,
                Doubt.WEAK_EVIDENCE);
        assertThat(line("FAST SUNA AKIN " + IBAN, "604.00").status()).isEqualTo(RECORDED);
    }

    @Test
    void aNamedMonthChoosesAmongInvoices() {
        Office.Customer customer = office.customer("Eylül Kuaför", "K-1006");
        office.invoice(customer, 2, "606.00");
        InvoiceClues.Found march = office.invoice(customer, 3, "606.00");

        assertSuggested(
                office.upload(transfer("2027-03-01", "EYLÜL KUAFÖR K-1006", "606.00")),
                customer,
                Doubt.SEVERAL_INVOICES);
        assertThat(line("EYLÜL KUAFÖR K-1006 MART", "606.00").match().invoices())
                .extracting(Match.Part::invoiceId)
                .containsExactly(march.id());
        assertThat(office.owed(march)).isEqualTo(lira("0"));
        assertSuggested(office.upload(transfer("2027-03-08", "K-1006 01/2027", "606.00")), customer, Doubt.OTHER_MONTH);
    }

    @Test
    void aTickedMonthsMoneyDoesNotPayTheNext() {
        Office.Customer pinar = owing("Pınar Su Bayii", "P-2024-555", "620.00");
        office.ticks.add(new AccountClues.Tick(
                pinar.id(),
                "p2024555",
                LocalDate.of(2027, 2, 1),
                LocalDate.of(2027, 2, 28),
                lira("0").currency(),
                new BigDecimal("620.00"),
                LocalDate.of(2027, 3, 10)));

        assertSuggested(
                office.upload(transfer("2027-02-26", "PINAR SU BAYİİ P-2024-555", "620.00")), pinar, Doubt.TICKED);
        assertThat(line("PINAR SU BAYİİ P-2024-555", "620.00").status())
                .as("after the import")
                .isEqualTo(RECORDED);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2027-03-12, BANK_TRANSFER, false, LINKED
            2027-03-02, BANK_TRANSFER, false, SUGGESTED
            2027-05-30, BANK_TRANSFER, false, SUGGESTED
            2027-03-15, CASH,          false, SUGGESTED
            2027-05-30, CARD,          true,  SUGGESTED
            2027-02-03, BANK_TRANSFER, false, RECORDED
            2027-03-02, CASH,          false, RECORDED
            """)
    void whatStaffEnteredIsNotRecordedAgain(
            String day, CollectionMethod method, boolean ticked, BankLine.Status expected) {
        Office.Customer customer = office.customer("Fidan Çiçek", "K-1006");
        office.typeIn(office.payment(office.invoice(customer, 2, "606.00"), day)
                .method(method)
                .imported(ticked));
        office.invoice(customer, 3, "606.00");

        assertThat(line("FİDAN ÇİÇEK K-1006", "606.00").status()).isEqualTo(expected);
    }

    @Test
    void aTransferThatStaffEnteredInPartsIsKnown() {
        Office.Customer customer = office.customer("Fidan Çiçek", "K-1006");
        office.typeIn(office.payment(office.invoice(customer, 1, "300.00"), "2027-03-15"));
        office.typeIn(office.payment(office.invoice(customer, 2, "306.00"), "2027-03-17"));
        office.invoice(customer, 3, "606.00");

        assertThat(line("K-1006", "606.00").match().paymentIds()).hasSize(2);
    }

    @Test
    void aTransferThatStaffEnteredForAnotherCustomerIsKnownByItsReference() {
        Office.Customer mother = office.customer("Ayten Örnek", "K-2000");
        office.typeIn(office.payment(office.invoice(mother, 3, "606.00"), DAY).reference("F-70012"));
        owing("Fidan Çiçek", "K-1006", "606.00");

        assertSuggested(
                office.upload(transfer(DAY, "FİDAN ÇİÇEK K-1006", "606.00").reference("F70012")),
                mother,
                Doubt.OTHER_CUSTOMER);
    }

    @Test
    void aFutureDateOrAnotherCurrencyIsOnlySuggested() {
        Office.Customer customer = owing("Nar Büfe", "K-1014", "614.00");

        assertSuggested(
                office.upload(transfer("2027-12-15", "NAR BÜFE K-1014", "614.00")), customer, Doubt.FUTURE_DATE);
        assertSuggested(
                office.upload(transfer(DAY, "NAR BÜFE K-1014", "0").amount(Money.of("614", "EUR"))),
                customer,
                Doubt.OTHER_CURRENCY);
    }

    @Test
    void severalCustomersInvoicesAreSuggestedAsASplit() {
        owing("Nar Büfe", "K-1014", "614.00");
        Office.Customer second = owing("Ova Manav", "K-2000", "100.00");
        BankLine line = line("INV-202703-000001 INV-202703-000002", "714.00");

        assertThat(line.match().doubts()).containsExactly(Doubt.SEVERAL_CUSTOMERS);
        assertThat(line.match().invoices()).extracting(Match.Part::customerId).containsExactly(null, second.id());
    }
}
