package dev.abone.invoice.rules.parasut;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.abone.contracts.event.FiscalDocument;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.values.money.Money;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Optional;

/** A sales invoice as Paraşüt shows it, with its e-document. */
public record ParasutSale(JsonNode answer) {

    /** The e-document, if one is attached. Its details may follow later. */
    public Optional<JsonNode> document() {
        JsonNode link = answer.at("/data/relationships/active_e_document/data");
        if (!link.isObject()) {
            return Optional.empty();
        }
        return Optional.of(answer.path("included")
                .valueStream()
                .filter(other -> other.path("id").equals(link.path("id"))
                        && other.path("type").equals(link.path("type")))
                .findFirst()
                .orElse(link));
    }

    public FiscalDocument asFiscalDocument() {
        JsonNode document = document().orElseThrow();
        boolean archived = document.path("type").asText().equals("e_archives");
        String number = document.at(archived ? "/attributes/invoice_number" : "/attributes/external_id")
                .asText("");
        if (number.isBlank()) {
            throw ParasutFailure.later("The document has no number yet.");
        }
        return new FiscalDocument(
                archived ? FiscalDocument.Type.E_ARSIV : FiscalDocument.Type.E_FATURA,
                number,
                issueDate(),
                document.at("/attributes/uuid").asText(null),
                "parasut",
                document.path("id").asText());
    }

    public LocalDate issueDate() {
        return LocalDate.parse(attribute("issue_date").asText());
    }

    public Delivery delivery() {
        return new Delivery(
                document().isPresent(),
                document().map(found -> found.path("attributes")).orElse(MissingNode.getInstance()));
    }

    /** Paraşüt calls the grand total net_total. */
    public BigDecimal total() {
        return amount("net_total");
    }

    public BigDecimal vat() {
        return amount("total_vat");
    }

    public BigDecimal paid() {
        return total().subtract(amount("remaining"));
    }

    /** They are the invoice's own, or those that its net prices give. */
    public void requireTotalsOf(Invoice invoice, boolean roundDown) {
        if (comesTo(invoice.total(), invoice.tax())) {
            return;
        }
        NetPrices sent = NetPrices.of(invoice);
        sent.requireAllowed(roundDown);
        if (!comesTo(sent.total(), sent.vat())) {
            throw ParasutFailure.refused(
                    "Paraşüt's total is %s with %s VAT, and ours %s with %s. Correct its sales invoice and retry, or record a document made by hand."
                            .formatted(
                                    total().toPlainString(),
                                    vat().toPlainString(),
                                    sent.total().amount(),
                                    sent.vat().amount()));
        }
    }

    public void requirePaid(BigDecimal expected) {
        if (paid().compareTo(expected) != 0) {
            throw ParasutFailure.refused(
                    "After the payment Paraşüt shows %s remaining, and it should be %s. Correct the sales invoice's payments there, then retry."
                            .formatted(
                                    amount("remaining").toPlainString(),
                                    total().subtract(expected).toPlainString()));
        }
    }

    private boolean comesTo(Money total, Money vat) {
        return total().compareTo(total.amount()) == 0 && vat().compareTo(vat.amount()) == 0;
    }

    private BigDecimal amount(String name) {
        BigDecimal amount = new BigDecimal(attribute(name).asText());
        return amount.setScale(Math.max(2, amount.stripTrailingZeros().scale()), RoundingMode.UNNECESSARY);
    }

    private JsonNode attribute(String name) {
        return answer.requiredAt("/data/attributes/" + name);
    }
}
