package dev.abone.invoice.rules.ubl;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.FiscalDocument;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.model.fiscal.ZeroVat;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.TaxAmount;
import dev.abone.invoice.rules.fiscal.FiscalLine;
import dev.abone.invoice.rules.fiscal.FiscalParty;
import dev.abone.runtime.config.BundledFiles;
import dev.abone.runtime.text.Templates;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes an invoice or a credit note as UBL-TR 1.2, unsigned. */
public record UblWriter(
        Invoice invoice, Company company, CustomerData customer, FiscalSettings settings, UblOptions options) {
    private static final String TEMPLATE = BundledFiles.text("ubl/invoice.xml");
    private static final Pattern NUMBER = Pattern.compile("[A-Z0-9]{3}20[0-9]{11}");
    private static final int RATE_DECIMALS = 6;

    public record Document(String number, String xml) {}

    private record Heading(
            String number, UUID uuid, LocalDate date, List<String> notes, List<UblSheet.Original> returns) {}

    public Document sale() {
        if (invoice.status() == InvoiceStatus.DRAFT || invoice.status() == InvoiceStatus.CANCELLED) {
            throw invoice.refusal("written as UBL");
        }
        FiscalDocument recorded = invoice.fiscalDocument();
        LocalDate date = requireNonNullElse(options.date(), original().date());
        UUID uuid = (recorded == null || recorded.uuid() == null) ? invoice.id() : UUID.fromString(recorded.uuid());
        String number = requireNonNullElse(options.number(), original().number());
        return write(
                new Heading(number, uuid, date, notes(invoice.number(), invoice.notes()), List.of()), invoice.lines());
    }

    public Document returnOf(CreditNote note) {
        if (options.profile() == UblProfile.COMMERCIAL) {
            throw Problem.invalid("profile", "cannot be commercial for a return");
        }
        if (!NUMBER.matcher(original().number()).matches()) {
            throw Problem.invalid(
                    "invoice.fiscal_document.number",
                    "must have the tax office's 16 characters, for a return to refer to it");
        }
        String number = requireNonNullElse(options.number(), numberFor(settings.returnSeries(), note.number()));
        return write(
                new Heading(
                        number,
                        note.id(),
                        requireNonNullElse(options.date(), note.issueDate()),
                        notes(note.number(), note.reason()),
                        List.of(original())),
                note.lines());
    }

    private UblSheet.Original original() {
        FiscalDocument recorded = invoice.fiscalDocument();
        return recorded != null
                ? new UblSheet.Original(recorded.number(), recorded.date())
                : new UblSheet.Original(
                        numberFor(settings.series(), requireNonNull(invoice.number())),
                        requireNonNull(invoice.issueDate()));
    }

    /** INV-202702-000031 gives the series, 2027, 02 and 0000031: unique, and the same each time. */
    private static String numberFor(String series, String own) {
        List<String> parts = List.of(own.split("-", -1));
        return String.format(Locale.ROOT, "%s%s%07d", series, parts.get(1), Long.parseLong(parts.get(2)));
    }

    private Document write(Heading heading, List<Line> priced) {
        if (!NUMBER.matcher(heading.number()).matches()
                || !heading.number().startsWith(String.valueOf(heading.date().getYear()), 3)) {
            throw Problem.invalid(
                    "number",
                    "must be three capitals or digits, the year "
                            + heading.date().getYear() + " and nine digits, such as ABC"
                            + heading.date().getYear() + "000000001");
        }
        Currency currency = invoice.currency();
        if (currency.getDefaultFractionDigits() > 2) {
            throw Problem.invalid("currency", "has more than the two decimals that UBL-TR allows");
        }
        List<FiscalParty> parties =
                FiscalParty.sellerAndBuyer(invoice.seller(), company, invoice.buyer(), customer, settings);
        List<UblSheet.Side> sides = List.of(
                UblSheet.Side.of("AccountingSupplierParty", "company", parties.get(0)),
                UblSheet.Side.of("AccountingCustomerParty", "customer", parties.get(1)));
        List<FiscalLine> lines = FiscalLine.of(priced);
        ZeroVat usual = ZeroVat.of(invoice.taxExemption(), settings);
        ZeroVat zero = new ZeroVat(
                requireNonNullElse(options.exemptionCode(), usual.code()),
                requireNonNullElse(options.exemptionReason(), usual.reason()));
        List<UblSheet.Vat> taxes = taxes(lines, zero);
        boolean exempt = zero.isExemption()
                && taxes.stream().anyMatch(vat -> vat.amount().isZero());
        boolean isReturn = !heading.returns().isEmpty();
        Money discount = Money.sum(currency, lines, FiscalLine::discount);
        Money net = Money.sum(currency, lines, FiscalLine::net);
        Money tax = Money.sum(currency, lines, FiscalLine::tax);
        UblSheet sheet = new UblSheet(
                profile(parties.get(1), isReturn).id(),
                heading.number(),
                heading.uuid(),
                heading.date(),
                isReturn ? "IADE" : exempt ? "ISTISNA" : "SATIS",
                heading.notes(),
                currency,
                heading.returns(),
                sides,
                sides.get(0),
                invoice.rateToLira()
                        .map(rate -> rate.setScale(RATE_DECIMALS, RoundingMode.HALF_UP)
                                .toPlainString())
                        .orElse(""),
                net.plus(discount),
                discount,
                discount.isPositive(),
                net,
                tax,
                net.plus(tax),
                taxes,
                IntStream.range(0, lines.size())
                        .mapToObj(i -> new UblSheet.Row(
                                i + 1, lines.get(i), lines.get(i).net()))
                        .toList());
        return new Document(heading.number(), Templates.html(TEMPLATE, sheet));
    }

    private UblProfile profile(FiscalParty buyer, boolean isReturn) {
        if (options.profile() != null) {
            return options.profile();
        }
        FiscalDocument recorded = invoice.fiscalDocument();
        if (recorded == null
                ? (buyer.isPerson() || buyer.isAbroad())
                : recorded.type() == FiscalDocument.Type.E_ARSIV) {
            return UblProfile.E_ARSIV;
        }
        return (settings.scenario() == FiscalSettings.Scenario.COMMERCIAL && !isReturn)
                ? UblProfile.COMMERCIAL
                : UblProfile.BASIC;
    }

    /** The tax office asks for a reason wherever the amount of tax is nothing, whatever its rate. */
    private static List<UblSheet.Vat> taxes(List<FiscalLine> lines, ZeroVat zero) {
        return TaxAmount.summed(lines.stream().map(line -> new TaxAmount(null, line.rate(), line.net(), line.tax())))
                .stream()
                .map(vat -> new UblSheet.Vat(
                        vat.rate(), vat.base(), vat.amount(), vat.amount().isZero() ? zero.code() : "", zero.reason()))
                .toList();
    }

    private static List<String> notes(@Nullable String number, @Nullable String text) {
        return Stream.concat(Stream.ofNullable(number), Stream.ofNullable(text))
                .filter(note -> !note.isBlank())
                .toList();
    }
}
