package dev.abone.invoice.rules.pdf;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.abone.contracts.event.BankAccountData;
import dev.abone.contracts.event.InvoiceStatus;
import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.invoice.CreditNote;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.invoice.Party;
import dev.abone.invoice.model.pricing.Line;
import dev.abone.invoice.model.pricing.TaxAmount;
import dev.abone.invoice.model.pricing.Totals;
import dev.abone.invoice.model.quote.Quote;
import dev.abone.runtime.text.Translations;
import dev.abone.values.money.Money;
import dev.abone.values.text.Language;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays an invoice, a credit note or a quote out as a {@link Sheet}. */
public final class SheetLayout {
    private final Language language;
    private final Map<String, String> words;
    private final Company company;
    private final @Nullable String logo;

    public SheetLayout(Language language, Company company, @Nullable String logo) {
        this.language = language;
        this.words = Translations.of(language, "pdf");
        this.company = company;
        this.logo = logo;
    }

    public Sheet of(Invoice invoice, List<BankAccountData> accounts) {
        boolean payable = invoice.status().isOpen() || invoice.status() == InvoiceStatus.DRAFT;
        List<Sheet.Fact> totals = totals(invoice.totals());
        add(totals, "paid", invoice.amountPaid().negate());
        add(totals, "credited", invoice.amountWaived().negate());
        return sheet(
                        "invoice",
                        requireNonNullElse(invoice.number(), ""),
                        invoice.seller(),
                        invoice.buyer(),
                        invoice.totals())
                .stamp(words.get("status_" + invoice.status().code()))
                .facts(facts(
                        "issue_date",
                        date(invoice.issueDate()),
                        "due_date",
                        date(invoice.dueDate()),
                        "site",
                        invoice.site() == null ? null : invoice.site().name(),
                        "account_no",
                        invoice.site() == null ? null : invoice.site().accountNo(),
                        "coupon",
                        invoice.couponCode(),
                        "exchange_rate",
                        rate(invoice)))
                .totals(totals)
                .due(payable ? new Sheet.Fact(word("balance"), language.money(invoice.balance())) : null)
                .remarks(remarks(invoice.taxExemption(), invoice.seller()))
                .notes(invoice.notes())
                .paymentInstructions(payable ? company.paymentInstructions() : null)
                .banks(
                        payable
                                ? accounts.stream()
                                        .filter(account -> account.currency() == null
                                                || account.currency().equals(invoice.currency()))
                                        .map(account -> bank(account, invoice.number()))
                                        .toList()
                                : List.of())
                .build();
    }

    public Sheet of(CreditNote note) {
        List<Sheet.Fact> totals = totals(note.totals());
        add(totals, "to_invoice", note.toInvoice());
        add(totals, "to_balance", note.toBalance());
        add(totals, "to_refund", note.toRefund());
        return sheet("credit_note", note.number(), note.seller(), note.buyer(), note.totals())
                .facts(facts("issue_date", date(note.issueDate()), "credited_invoice", note.invoiceNumber()))
                .totals(totals)
                .remarks(remarks(null, note.seller()))
                .notes(note.reason())
                .build();
    }

    public Sheet of(Quote quote) {
        return sheet("quote", quote.number(), quote.seller(), quote.buyer(), quote.totals())
                .stamp(words.get("status_" + quote.status().code()))
                .facts(facts(
                        "issue_date",
                        date(quote.date()),
                        "valid_until",
                        date(quote.validUntil()),
                        "accepted_by",
                        quote.acceptance() == null ? null : quote.acceptance().signature()))
                .subject(quote.subject())
                .introduction(quote.introduction())
                .totals(totals(quote.totals()))
                .remarks(remarks(quote.taxExemption(), null))
                .notes(quote.notes())
                .build();
    }

    private SheetBuilder sheet(String kind, String number, Party seller, Party buyer, Totals totals) {
        // An invoice issued before the company's details were entered has no seller to keep.
        return SheetBuilder.builder()
                .language(language.code())
                .words(words)
                .title(word(kind))
                .number(number)
                .logo(logo)
                .seller(block(seller.name().isEmpty() ? company.asParty() : seller))
                .buyer(block(buyer))
                .discounts(totals.discount().isPositive())
                .lines(totals.lines().stream().map(this::row).toList())
                .banks(List.of())
                .footer(company.footer());
    }

    private Sheet.Row row(Line line) {
        boolean byAmount = line.quantity().signum() == 0;
        return new Sheet.Row(
                line.number(),
                line.description(),
                line.period() == null ? null : language.period(line.period()),
                line.source() == null ? null : source(line.source()),
                byAmount ? "" : language.number(line.quantity()),
                byAmount ? "" : language.amount(line.unitPrice()),
                line.discount().isZero() ? "" : language.amount(line.discount()),
                line.taxes().stream().map(tax -> language.percent(tax.rate())).collect(joining(" + ")),
                language.amount(line.amount()));
    }

    private String source(Line.Source source) {
        return word("source")
                .replace("{invoice}", source.invoiceNumber())
                .replace("{line}", String.valueOf(source.line()));
    }

    private List<Sheet.Fact> totals(Totals totals) {
        List<Sheet.Fact> rows =
                new ArrayList<>(List.of(new Sheet.Fact(word("subtotal"), language.money(totals.subtotal()))));
        add(rows, "discount", totals.discount().negate());
        for (TaxAmount tax : totals.taxes()) {
            rows.add(new Sheet.Fact(
                    requireNonNullElse(tax.name(), word("vat")) + " " + language.percent(tax.rate()) + " ("
                            + language.amount(tax.base()) + ")",
                    language.money(tax.amount())));
        }
        rows.add(new Sheet.Fact(word("total"), language.money(totals.total())));
        return rows;
    }

    private void add(List<Sheet.Fact> rows, String word, Money amount) {
        if (!amount.isZero()) {
            rows.add(new Sheet.Fact(word(word), language.money(amount)));
        }
    }

    private Sheet.Block block(Party party) {
        String place = joined(
                " / ",
                party.district(),
                party.city(),
                party.state(),
                party.country().equals(company.country()) ? null : party.country());
        String tax =
                joined(" · ", labelled("tax_office", party.taxOffice()), labelled("tax_number", party.taxNumber()));
        return new Sheet.Block(
                party.name(),
                Stream.of(party.address(), place, tax, joined(" · ", party.phone(), party.email()))
                        .filter(text -> text != null && !text.isBlank())
                        .toList());
    }

    private Sheet.Bank bank(BankAccountData account, @Nullable String reference) {
        String iban = account.iban() == null ? null : account.iban().replaceAll("(.{4})(?!$)", "$1 ");
        return new Sheet.Bank(
                account.bankName(),
                facts(
                        "account_holder",
                        account.accountHolder(),
                        "iban",
                        iban,
                        "account_number",
                        account.accountNumber(),
                        "swift",
                        account.swift(),
                        "reference",
                        reference),
                account.instructions(),
                account.qrCode());
    }

    /** In Türkiye the bill is not the tax document, and must not pass for it. */
    private List<String> remarks(@Nullable String exemption, @Nullable Party seller) {
        return Stream.of(
                        labelled("exemption", exemption),
                        (seller != null && seller.country().equals("TR")) ? word("not_fiscal") : null)
                .filter(Objects::nonNull)
                .toList();
    }

    private @Nullable String rate(Invoice invoice) {
        return (invoice.exchangeRate() == null || invoice.currency().equals(invoice.baseCurrency()))
                ? null
                : "1 " + invoice.currency() + " = " + language.number(invoice.exchangeRate()) + " "
                        + invoice.baseCurrency();
    }

    /** Words and values in turn. A fact without a value is left out. */
    private List<Sheet.Fact> facts(@Nullable String... wordsAndValues) {
        return IntStream.range(0, wordsAndValues.length / 2)
                .filter(i -> wordsAndValues[2 * i + 1] != null)
                .mapToObj(i -> new Sheet.Fact(
                        word(requireNonNull(wordsAndValues[2 * i])), requireNonNull(wordsAndValues[2 * i + 1])))
                .toList();
    }

    private @Nullable String labelled(String word, @Nullable String value) {
        return value == null ? null : word(word) + ": " + value;
    }

    private @Nullable String date(@Nullable LocalDate date) {
        return date == null ? null : language.date(date);
    }

    private String word(String key) {
        return requireNonNull(words.get(key), key);
    }

    private static String joined(String separator, @Nullable String... parts) {
        return Arrays.stream(parts).filter(Objects::nonNull).collect(joining(separator));
    }
}
