package dev.abone.system;

import dev.abone.system.harness.Business;
import org.junit.jupiter.api.Test;

class UsageIT extends Business {
    @Test
    void aPackIsGrantedOnceWhenItsInvoiceIsPaid() {
        String customer = subscribe(customer("Kotasız"), "plan_id: '%s'", plan("Kota", "prices: {monthly: 0}"))
                .customer();
        String pack = admin.post("/v1/credit-packs", "{name: '100 kredi', credits: 100, price: 50}")
                .expect(201)
                .id();
        String invoice = abone.asCustomer(customer)
                .post("/v1/customers/" + customer + "/credit-purchases", "{credit_pack_id: '%s'}", pack)
                .expect(201)
                .text("invoice_id");
        pay(invoice, "cash", "20.00");
        settle();
        abone.as("app")
                .post("/v1/customers/" + customer + "/usage", "{quantity: 1}")
                .refused(409, "quota_exhausted");
        pay(invoice, "cash");
        pay(invoice, "cash", "5.00");
        settle();
        entitlements(customer).has("{credits: 100}");
    }
}
