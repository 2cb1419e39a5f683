package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Subscriber;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ImportIT extends Business {
    private static final String HEADER =
            "ABONE UNVANI,MERKEZ,HESAP NO,BAGLANTI TARIHI,TL,TAKIP TIPI,KART SON 4,OCAK,SUBAT,MART\n";

    /** Three months of 2027 must be past. */
    @BeforeEach
    void beInApril() {
        advanceToAtLeast(LocalDate.of(2027, 4, 2));
    }

    private Answer upload(String file) {
        return admin.with("Content-Type", "text/csv").sendText("POST", "/v1/imports?year=2027", file);
    }

    private Subscriber found(String words) {
        Answer row = admin.get("/v1/subscriptions?search=" + words)
                .has("{data: [{}]}")
                .at("data.0");
        return new Subscriber(admin, row.text("customer_id"), row.id());
    }

    @Test
    void paidMonthsGetNoInvoiceAndTheCardIsForDisplay() {
        upload(HEADER + "Göçen Gıda,Merkez,GG-1,2024-03-15,3450,KART,0532,X,X,X")
                .expect(201);
        settle();
        Subscriber shop = found("gocen+GG-1");

        assertThat(shop.firstPeriods(4))
                .containsExactly(
                        "2027-01-01 paid 4140.00",
                        "2027-02-01 paid 4140.00",
                        "2027-03-01 paid 4140.00",
                        "2027-04-01 pending 4140.00");
        assertThat(shop.invoices().column("period.start"))
                .contains("2027-04-01")
                .doesNotContain("2027-03-01");
        admin.get("/v1/customers/" + shop.customer() + "/payment-methods")
                .has("{data: [{card_last4: '0532', chargeable: false}]}");
    }

    @Test
    void unpaidMonthsWaitUntilStaffReleaseThem() {
        String customer = admin.post("/v1/customers", "{name: 'Bekleyen Fırın Ltd. Şti.', email: 'firin@example.com'}")
                .id();
        card(customer, "tok_ok");
        upload(HEADER + "BEKLEYEN FIRIN LTD STI,Dükkan,7,2026-01-01,100,KART,42,X,,X")
                .expect(201)
                .has("{created: {customers: 0, subscriptions: 1}}");
        advanceTo(today().plusDays(1));
        Subscriber bakery = found("bekleyen+firin");
        String february = bakery.invoice(1);

        assertThat(bakery.status()).isEqualTo("active");
        assertThat(attempts(february)).isEmpty();
        assertThat(admin.get("/v1/mail?invoice_id=" + february).rows()).isEmpty();
        admin.get("/v1/dunning-cases/" + february).has("{awaiting_release: true, next_action_on: null}");

        admin.post("/v1/dunning-releases", "{invoice_id: '%s'}", february).has("{released: 1}");
        settle();
        assertThat(taken(february)).containsExactly("120.00");
    }

    @Test
    void runningItAgainAppliesWhatChanged() {
        upload(HEADER + "Değişen Manav,Tezgah,1,2026-01-01,100,KART,1111,X,,").expect(201);
        Subscriber grocer = found("degisen+manav");
        String february = grocer.invoice(1);
        String march = grocer.invoice(2);
        String changed = HEADER + "Değişen Manav,Yeni tezgah,1,2026-01-01,200,KART,1111,,X,-";
        upload(changed).expect(201).has("{updated: {sites: 1, subscriptions: 1}}");
        upload(changed).expect(201);
        settle();

        grocer.read().has("{site_name: 'Yeni tezgah', total: '240.00'}");
        assertThat(grocer.firstPeriods(3))
                .containsExactly("2027-01-01 pending 240.00", "2027-02-01 paid 120.00", "2027-03-01 skipped 240.00");
        invoice(february).has("{status: 'paid', fiscal_invoice: false}");
        assertThat(attempts(february)).hasSize(1);
        invoice(march).has("{status: 'cancelled'}");
    }

    @Test
    void daysThatWerePaidBeforeTheImportAreCreditedToo() {
        upload(HEADER + "Peşinci Mobilya,Depo,PM-1,01.01.2027,365,YILLIK,,X,,\n")
                .expect(201);
        settle();
        Subscriber shop = found("PM-1");
        shop.act("cancel", "{credit_unused: true}").expect(200);
        settle();

        assertThat(balanceOf(shop.customer())).as("12.00 a day").isEqualTo(12 * (365 - today().getDayOfYear()) + ".00");
    }
}
