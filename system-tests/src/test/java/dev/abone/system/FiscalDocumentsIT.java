package dev.abone.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.system.harness.Answer;
import dev.abone.system.harness.Business;
import org.junit.jupiter.api.Test;

class FiscalDocumentsIT extends Business {
    private String open() {
        return issued(customer("Belgeli"), "lines: [{description: 'Alarm', unit_price: 100, tax_rate: 20}]")
                .id();
    }

    private Answer payWith(String invoice, String number) {
        return admin.post(
                "/v1/payments",
                "{invoice_id: '%s', method: 'cash', fiscal_document: {type: 'e_fatura', number: '%s'}}",
                invoice,
                number);
    }

    @Test
    void aPaymentWithANumberThatIsTakenIsNotRecorded() {
        admin.post("/v1/invoices/" + open() + "/fiscal-document", "{type: 'e_arsiv', number: 'BIR2027000000001'}")
                .expect(200);
        String second = open();

        payWith(second, "BIR2027000000001").refused(409, "fiscal_number_taken");

        assertThat(attempts(second)).isEmpty();
    }

    @Test
    void paidAndFiscalisedItYieldsOnlyToARefund() {
        String invoice = open();
        String payment = payWith(invoice, "IKI2027000000001").expect(201).id();
        settle();
        invoice(invoice).has("{status: 'paid', fiscal_document: {type: 'e_fatura', number: 'IKI2027000000001'}}");

        admin.post("/v1/payments/" + payment + "/reverse", "{reason: 'yanlış'}").refused(409, "invoice_fiscalised");
        admin.post("/v1/invoices/" + invoice + "/credit-notes", "{amount: 10}").refused(409, "invoice_fiscalised");
        admin.post("/v1/invoices/" + invoice + "/cancel").refused(409, "paid");
        admin.post("/v1/payments/" + payment + "/refunds", "{reason: 'iade'}").expect(201);
        settle();
        invoice(invoice).has("{status: 'refunded', fiscal_document: {number: 'IKI2027000000001'}}");
    }
}
