package dev.abone.invoice.features.ubl;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Map;
import javax.xml.transform.stream.StreamSource;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XPathCompiler;
import net.sf.saxon.s9api.XdmItem;
import net.sf.saxon.s9api.XdmNode;

/** A UBL-TR invoice, and the main rules of that format in the project's own words, which need none of the tax office's files. */
final class UblDocument {
    private static final Processor SAXON = new Processor(false);
    private static final String NAMESPACE = "urn:oasis:names:specification:ubl:schema:xsd:";

    /** What a document must have, and the XPath that tells. */
    private static final Map<String, String> RULES = Map.ofEntries(
            Map.entry("the elements in their order", """
                    matches(string-join(*/local-name(), ' '), concat(
                        '^UBLExtensions UBLVersionID CustomizationID ProfileID ID CopyIndicator UUID IssueDate InvoiceTypeCode( Note)*',
                        ' DocumentCurrencyCode LineCountNumeric( BillingReference)* Signature AccountingSupplierParty AccountingCustomerParty',
                        '( AllowanceCharge)*( PricingExchangeRate)? TaxTotal LegalMonetaryTotal( InvoiceLine)+$'))"""),
            Map.entry("the version", "cbc:UBLVersionID = '2.1' and cbc:CustomizationID = 'TR1.2'"),
            Map.entry("a known profile", "cbc:ProfileID = ('TEMELFATURA', 'TICARIFATURA', 'EARSIVFATURA')"),
            Map.entry("a known type", "cbc:InvoiceTypeCode = ('SATIS', 'ISTISNA', 'IADE')"),
            Map.entry("a series, a year and nine digits as its number", "matches(cbc:ID, '^[A-Z0-9]{3}20[0-9]{11}$')"),
            Map.entry("no empty value", "every $value in .//cbc:* satisfies normalize-space($value)"),
            Map.entry("tax numbers of their scheme's length", """
                    every $party in */cac:Party satisfies $party/cac:PartyIdentification/cbc:ID[
                        @schemeID = 'VKN' and matches(., '^[0-9]{10}$') or @schemeID = 'TCKN' and matches(., '^[0-9]{11}$')]"""),
            Map.entry(
                    "a person behind a TCKN",
                    "every $party in */cac:Party[.//@schemeID = 'TCKN'] satisfies $party/cac:Person"),
            Map.entry(
                    "one currency",
                    "every $amount in .//cbc:*[ends-with(local-name(), 'Amount')] satisfies $amount/@currencyID = cbc:DocumentCurrencyCode"),
            Map.entry(
                    "a rate to the lira",
                    "cbc:DocumentCurrencyCode = 'TRY' or cac:PricingExchangeRate/cbc:TargetCurrencyCode = 'TRY'"),
            Map.entry(
                    "a reason for no VAT",
                    "every $vat in cac:TaxTotal/cac:TaxSubtotal[cbc:Percent = 0] satisfies $vat//cbc:TaxExemptionReasonCode"),
            Map.entry(
                    "the invoice that a return is of",
                    "cbc:InvoiceTypeCode != 'IADE' or cac:BillingReference//cbc:DocumentTypeCode = 'IADE'"),
            Map.entry("as many lines as it says", "cbc:LineCountNumeric = count(cac:InvoiceLine)"),
            Map.entry("totals that add up", """
                    let $lines := sum(cac:InvoiceLine/xs:decimal(cbc:LineExtensionAmount)),
                        $discount := sum(cac:AllowanceCharge/xs:decimal(cbc:Amount)),
                        $tax := sum(cac:TaxTotal/cac:TaxSubtotal/xs:decimal(cbc:TaxAmount))
                    return xs:decimal(cac:TaxTotal/cbc:TaxAmount) = $tax and deep-equal(cac:LegalMonetaryTotal/*/xs:decimal(.),
                        ($lines, $lines - $discount, $lines - $discount + $tax, $discount, $lines - $discount + $tax))"""));

    private final XPathCompiler xpath = SAXON.newXPathCompiler();
    private final XdmNode root;

    UblDocument(byte[] xml) throws SaxonApiException {
        root = SAXON.newDocumentBuilder()
                .build(new StreamSource(new ByteArrayInputStream(xml)))
                .getOutermostElement();
        xpath.declareNamespace("cac", NAMESPACE + "CommonAggregateComponents-2");
        xpath.declareNamespace("cbc", NAMESPACE + "CommonBasicComponents-2");
        xpath.declareNamespace("xs", "http://www.w3.org/2001/XMLSchema");
    }

    List<String> brokenRules() {
        return RULES.entrySet().stream()
                .filter(rule -> !Boolean.parseBoolean(
                        evaluate("boolean(" + rule.getValue() + ")").getStringValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The path is written without namespaces, as {@code TaxTotal/TaxAmount}. */
    String valueOf(String path) {
        return evaluate("string(" + path.replaceAll("\\w+", "*:$0") + ")").getStringValue();
    }

    private XdmItem evaluate(String expression) {
        try {
            return xpath.evaluateSingle(expression, root);
        } catch (SaxonApiException e) {
            throw new IllegalArgumentException(expression, e);
        }
    }
}
