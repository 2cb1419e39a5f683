package dev.abone.invoice.rules.parasut;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.model.fiscal.ZeroVat;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.rules.fiscal.FiscalLine;
import dev.abone.invoice.rules.fiscal.FiscalParty;
import dev.abone.runtime.json.Json;
import dev.abone.values.code.CollectionMethod;
import dev.abone.values.time.Dates;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bodies that Paraşüt is sent, in JSON:API. */
public final class ParasutPayloads {
    private static final Map<String, String> CURRENCIES =
            Map.of("TRY", "TRL", "USD", "USD", "EUR", "EUR", "GBP", "GBP");

    private ParasutPayloads() {}

    public static JsonNode contact(FiscalParty buyer, @Nullable String shortName) {
        ObjectNode contact = record("contacts");
        place(contact.withObjectProperty("attributes"), buyer)
                .put("name", buyer.name())
                .put("short_name", shortName)
                .put("account_type", "customer")
                .put("contact_type", buyer.isPerson() ? "person" : "company")
                .put("address", buyer.address())
                .put("email", buyer.email())
                .put("phone", buyer.phone());
        return body(contact);
    }

    public static JsonNode changedContact(String id, FiscalParty buyer, String shortName) {
        JsonNode contact = contact(buyer, shortName);
        contact.withObject("/data").put("id", id);
        return contact;
    }

    public static JsonNode product(String code) {
        ObjectNode product = record("products");
        product.withObjectProperty("attributes")
                .put("code", code)
                .put("name", "Hizmet bedeli")
                .put("unit", "Adet")
                .put("inventory_tracking", false);
        return body(product);
    }

    /** The filters that find our invoice again: Paraşüt has no idempotency key, so our own number serves as one. */
    public static Map<String, String> numberOf(Invoice invoice) {
        String number = requireNonNull(invoice.number());
        int split = number.lastIndexOf('-');
        return Map.of(
                "invoice_series",
                number.substring(0, split).replace("-", ""),
                "invoice_id",
                String.valueOf(Long.parseLong(number.substring(split + 1))));
    }

    public static String currencyOf(Invoice invoice) {
        String currency = CURRENCIES.get(invoice.currency().getCurrencyCode());
        if (currency == null) {
            throw ParasutFailure.refused("Paraşüt takes TRY, USD, EUR and GBP, and not " + invoice.currency() + ".");
        }
        return currency;
    }

    /** All but the contact and the product, so that what cannot be sent is found before those are made. */
    public static ObjectNode salesInvoice(Invoice invoice, List<FiscalLine> lines, FiscalParty buyer, LocalDate today) {
        String currency = currencyOf(invoice);
        ObjectNode sale = record("sales_invoices");
        place(sale.withObjectProperty("attributes"), buyer)
                .put("item_type", "invoice")
                .put("description", invoice.number() + " " + invoice.id())
                .put("issue_date", today.toString())
                .put(
                        "due_date",
                        Dates.later(requireNonNull(invoice.dueDate()), today).toString())
                .put("invoice_series", numberOf(invoice).get("invoice_series"))
                .put(
                        "invoice_id",
                        Long.parseLong(requireNonNull(numberOf(invoice).get("invoice_id"))))
                .put("currency", currency)
                .put("exchange_rate", invoice.rateToLira().orElse(null))
                .put("billing_address", buyer.address())
                .put("invoice_note", invoice.notes());
        ArrayNode details = sale.withArray("/relationships/details/data");
        for (FiscalLine line : lines) {
            details.addObject()
                    .put("type", "sales_invoice_details")
                    .putObject("attributes")
                    .put("description", line.description())
                    .put("quantity", line.quantity())
                    .put("unit_price", line.unitPrice().amount())
                    .put("vat_rate", line.rate())
                    .put("discount_type", "amount")
                    .put("discount_value", line.discount().amount());
        }
        return sale;
    }

    public static JsonNode linked(ObjectNode sale, String contactId, String productId) {
        sale.withArray("/relationships/details/data")
                .forEach(detail -> relate((ObjectNode) detail, "product", "products", productId));
        return body(relate(sale, "contact", "contacts", contactId));
    }

    public static JsonNode eInvoice(String saleId, String inbox, Invoice invoice, FiscalSettings settings) {
        ObjectNode document = relate(eDocument("e_invoices", invoice, settings), "invoice", "sales_invoices", saleId);
        document.withObjectProperty("attributes")
                .put("scenario", settings.scenario().code())
                .put("to", inbox);
        return body(document);
    }

    public static JsonNode eArchive(
            String saleId, Invoice invoice, FiscalSettings settings, @Nullable String shopUrl, Account funds) {
        ObjectNode document =
                relate(eDocument("e_archives", invoice, settings), "sales_invoice", "sales_invoices", saleId);
        if (shopUrl != null) {
            boolean byCard = invoice.paidOn() == null
                    ? invoice.collection() == CollectionMethod.CARD
                    : funds == Account.PROVIDER_CLEARING;
            document.withObject("/attributes/internet_sale")
                    .put("url", shopUrl)
                    .put("payment_type", byCard ? "KREDIKARTI/BANKAKARTI" : "EFT/HAVALE")
                    .put(
                            "payment_date",
                            requireNonNullElse(invoice.paidOn(), requireNonNull(invoice.dueDate()))
                                    .toString());
        }
        return body(document);
    }

    /** To an account in the invoice's own currency, and so without a rate. */
    public static JsonNode payment(Invoice invoice, BigDecimal amount, long accountId, LocalDate date) {
        ObjectNode payment = record("payments");
        payment.withObjectProperty("attributes")
                .put("description", invoice.number())
                .put("account_id", accountId)
                .put("date", date.toString())
                .put("amount", amount);
        return body(payment);
    }

    private static ObjectNode eDocument(String type, Invoice invoice, FiscalSettings settings) {
        ObjectNode document = record(type);
        if (invoice.lines().stream().anyMatch(line -> line.taxRate().signum() == 0)) {
            ZeroVat zero = ZeroVat.of(invoice.taxExemption(), settings);
            document.withObjectProperty("attributes")
                    .put("vat_exemption_reason_code", zero.code())
                    .put("vat_exemption_reason", zero.reason());
        }
        return document;
    }

    private static ObjectNode place(ObjectNode attributes, FiscalParty buyer) {
        return attributes
                .put("tax_number", buyer.taxNumber())
                .put("tax_office", buyer.taxOffice())
                .put("district", buyer.district())
                .put("city", buyer.city())
                .put("country", buyer.countryName())
                .put("is_abroad", buyer.isAbroad());
    }

    private static ObjectNode record(String type) {
        return Json.MAPPER.createObjectNode().put("type", type);
    }

    private static ObjectNode relate(ObjectNode record, String name, String type, String id) {
        record.withObject("/relationships/" + name + "/data").put("id", id).put("type", type);
        return record;
    }

    private static JsonNode body(ObjectNode record) {
        record.withObjectProperty("attributes").removeNulls();
        return Json.MAPPER.createObjectNode().set("data", record);
    }
}
