package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.standin.StandIn;
import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import dev.abone.system.harness.Shared;
import dev.abone.system.harness.Subscriber;
import java.math.BigDecimal;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/**
 * An invoice of 1,000.00 is paid in six instalments, with a surcharge of 20.00. The provider keeps 2.99% of 1,020.00 and 0.25, which is
 * 30.75. So the business is 10.75 short of its price.
 */
class InstalmentsIT extends Business {
    private static final BigDecimal SURCHARGE = new BigDecimal("20.00");

    @Test
    void atIyzico() {
        thePriceSettlesTheInvoice(
                "iyzico",
                Shared.IYZICO,
                checkout -> Shared.IYZICO.payInInstalments(
                        checkout.text("url").replaceFirst(".*token=", ""), 6, SURCHARGE));
    }

    @Test
    void atPayTr() {
        thePriceSettlesTheInvoice(
                "paytr",
                Shared.PAYTR,
                checkout -> Shared.PAYTR.payInInstalments(checkout.id().replace("-", ""), 6, SURCHARGE));
    }

    private void thePriceSettlesTheInvoice(String provider, StandIn standIn, Function<Answer, StandIn.Message> pay) {
        use(provider, standIn);
        Subscriber shop = cashSubscriber("Taksitli");
        admin.patch("/v1/providers/" + provider, "{most_instalments: 6}").expect(200);
        Answer checkout = admin.post("/v1/checkouts", "{invoice_id: '%s', provider: '%s'}", shop.invoice(0), provider);
        admin.patch("/v1/providers/" + provider, "{most_instalments: 1}").expect(200);

        tell(provider, pay.apply(checkout.expect(201))).expect(200);
        settle();

        invoice(shop.invoice(0)).has("{status: 'paid', amount_paid: '1000.00'}");
        admin.get("/v1/payments/" + checkout.id()).has("{amount: '1000.00', fee: '10.75', needs_review: false}");
        assertThat(balanceOf(shop.customer())).isEqualTo("0.00");
        assertThat(standIn.complaints).isEmpty();
    }
}
