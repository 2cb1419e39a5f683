package dev.abone.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.StandIn;
import java.math.BigDecimal;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.AfterEach;

/**
 * A provider's stand-in whose reports Abone reads, and the books of one currency. The stand-in keeps 2.99% and 0.25, and Abone estimates 2%.
 * A test that moves the clock needs a currency that no other test bills in. Every test must leave the books agreeing with the provider and
 * the bank.
 */
public abstract class ProviderAccountBooks extends Business {
    private String provider;
    private StandIn standIn;
    private String currency;
    protected String customer;
    private String card;
    private BigDecimal clearingBefore;

    /** Abone reads from a new day on, and has a customer with a card there. */
    protected void readFromANewDay(String provider, StandIn standIn, String currency) {
        this.provider = provider;
        this.standIn = standIn;
        this.currency = currency;
        use(provider, standIn);
        nextDay();
        admin.patch("/v1/currencies/" + currency, "{active: true}").expect(200);
        admin.patch("/v1/providers/" + provider, "{reconcile_from: '%s'}", today())
                .expect(200);
        // The first reading must be over before a test changes what the provider lists.
        settle();
        clearingBefore = new BigDecimal(balance("provider_clearing", currency));
        customer = customerIn("CH", currency);
        card = card(customer, provider, standIn);
    }

    @AfterEach
    protected void theBooksAgreeWithTheProviderAndTheBank() {
        read();
        admin.patch("/v1/providers/" + provider, "{reconcile_from: null}").expect(200);
        assertThat(differences()).isEmpty();
        assertThat(clearing()).isEqualTo("0.00");
        admin.get("/v1/system/reconciliation").has("{discrepancies: []}");
        assertThat(standIn.complaints).isEmpty();
    }

    protected void nextDay() {
        standIn.today = today().plusDays(1);
        advanceTo(standIn.today);
    }

    protected void read() {
        settle();
        admin.post("/v1/provider-readings").expect(200);
        settle();
    }

    protected Answer charge(int amount) {
        return admin.post(
                        "/v1/charges",
                        "{customer_id: '%s', payment_method_id: '%s', amount: %d}",
                        customer,
                        card,
                        amount)
                .has("{status: 'succeeded'}");
    }

    protected Answer bankLine(String text, BigDecimal amount, String in) {
        String file =
                "Tarih;Açıklama;Tutar;Döviz\n%s;%s %s;%s;%s".formatted(today(), text, UUID.randomUUID(), amount, in);
        return admin.sendText("POST", "/v1/bank-statements", file).expect(201).at("lines.0");
    }

    protected Answer bankLine(String text, BigDecimal amount) {
        return bankLine(text, amount, currency);
    }

    protected String statusOf(Answer line) {
        return admin.get("/v1/bank-lines?statement_id=" + line.text("statement_id"))
                .text("data.0.status");
    }

    protected Answer receiveAllThatItHolds() {
        return bankLine("EFT " + provider, standIn.payOut(currency));
    }

    protected List<Answer> differences() {
        return admin.all("/v1/provider-transactions?differs=true&limit=200").stream()
                .filter(row -> row.text("currency").equals(currency))
                .toList();
    }

    /** What the test has added to it. */
    protected String clearing() {
        return new BigDecimal(balance("provider_clearing", currency))
                .subtract(clearingBefore)
                .toPlainString();
    }

    protected String balance(String account, String in) {
        settle();
        return admin.get("/v1/ledger/trial-balance?currency=" + in).expect(200).rows("accounts").stream()
                .filter(row -> row.text("code").equals(account))
                .map(row -> row.text("balance"))
                .findFirst()
                .orElse("0.00");
    }
}
