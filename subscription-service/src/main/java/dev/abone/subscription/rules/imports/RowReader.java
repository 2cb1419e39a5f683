package dev.abone.subscription.rules.imports;

import static dev.abone.subscription.rules.imports.SubscriberLayout.ACCOUNT;
import static dev.abone.subscription.rules.imports.SubscriberLayout.BASE;
import static dev.abone.subscription.rules.imports.SubscriberLayout.CUSTOMER_NAME;
import static dev.abone.subscription.rules.imports.SubscriberLayout.HOLDER;
import static dev.abone.subscription.rules.imports.SubscriberLayout.LAST4;
import static dev.abone.subscription.rules.imports.SubscriberLayout.LINE;
import static dev.abone.subscription.rules.imports.SubscriberLayout.SITE;
import static dev.abone.subscription.rules.imports.SubscriberLayout.SMS;
import static dev.abone.subscription.rules.imports.SubscriberLayout.START;
import static dev.abone.subscription.rules.imports.SubscriberLayout.TYPE;
import static java.util.Objects.requireNonNullElse;

import dev.abone.sheets.AmountReader;
import dev.abone.sheets.Cell;
import dev.abone.sheets.DateReader;
import dev.abone.sheets.Misread;
import dev.abone.sheets.Remark;
import dev.abone.sheets.Sheet;
import dev.abone.subscription.model.subscription.SubscriptionType;
import dev.abone.values.input.CardNumbers;
import dev.abone.values.input.Limits;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads one row of the sheet, and notes every cell of it that cannot be read. */
record RowReader(ImportOptions options, AmountReader amounts, DateReader days, Remarks remarks) {
    private static final Pattern SHEET_ERROR = Pattern.compile("#[\\p{Lu}/0_ ]{2,10}[!?]|#N/A|#YOK|#{3,}");
    private static final Pattern LAST_FOUR =
            Pattern.compile("(?i)(?:[*x•#. -]*[*x•][*x•#. -]*|')?([0-9]{1,4})(?:[.,]0+)?");
    private static final BigDecimal MOST = BigDecimal.TEN.pow(12);

    Optional<SheetRow> read(Sheet.Entry entry) {
        List<Remark> errors = new ArrayList<>();
        entry.checkWidth(errors);
        SheetRowBuilder row = SheetRowBuilder.builder()
                .sheet(entry.sheet().name())
                .row(entry.line().number())
                .currency(SheetRow.lira());
        entry.read(CUSTOMER_NAME, errors, RowReader::name).ifPresent(row::customer);
        entry.read(ACCOUNT, errors, RowReader::accountNo)
                .filter(text -> !text.isEmpty())
                .ifPresent(row::accountNo);
        entry.read(SITE, errors, cell -> text(cell, Limits.NAME))
                .ifPresent(name -> row.site(name.isEmpty() ? requireNonNullElse(row.accountNo(), "Merkez") : name));
        entry.read(START, errors, cell -> days.read(cell, entry.sheet().epoch()))
                .ifPresent(row::start);
        entry.read(BASE, errors, cell -> price(unshared(entry, BASE))).ifPresent(row::base);
        entry.read(SMS, errors, cell -> fee(unshared(entry, SMS))).ifPresent(row::sms);
        entry.read(LINE, errors, cell -> fee(unshared(entry, LINE))).ifPresent(row::line);
        entry.read(
                        TYPE,
                        errors,
                        cell -> (cell.isEmpty() && options.type() != null) ? options.type() : Tracking.of(cell))
                .map(Tracking::type)
                .ifPresent(row::type);
        entry.read(LAST4, errors, RowReader::lastFour)
                .filter(text -> !text.isEmpty())
                .ifPresent(row::cardLast4);
        entry.read(HOLDER, errors, cell -> text(cell, Limits.NAME))
                .filter(text -> !text.isEmpty())
                .ifPresent(row::cardHolder);
        Mark.Kind zero = entry.cell(BASE).text().matches("0([.,]0*)?") ? Mark.Kind.PAID : options.zero();
        List<Mark> cells = Arrays.stream(Month.values())
                .flatMap(month -> entry
                        .read(
                                SubscriberLayout.fieldOf(month),
                                errors,
                                cell -> Mark.of(month, unshared(entry, SubscriberLayout.fieldOf(month)), amounts, zero))
                        .stream())
                .toList();
        errors.forEach(remarks::error);
        return errors.isEmpty()
                ? Optional.of(
                        row.marks(periods(entry, row.marks(cells).build())).build())
                : Optional.empty();
    }

    /** Months before the start have no period. An annual row has one, which is paid if any month from its first is. */
    private List<Mark> periods(Sheet.Entry entry, SheetRow row) {
        LocalDate start = row.start();
        List<Mark> cells = row.marks();
        boolean annual = row.type() == SubscriptionType.ANNUAL;
        int first = start.getYear() > options.year()
                ? 13
                : (annual || start.getYear() == options.year()) ? start.getMonthValue() : 1;
        List<Mark> from = cells.subList(first - 1, cells.size());
        cells.subList(0, first - 1).stream()
                .filter(mark -> mark.kind() == Mark.Kind.PAID)
                .findFirst()
                .ifPresent(early -> remarks.warn(entry.remark(
                        SubscriberLayout.fieldOf(Month.of(early.month())),
                        "is marked paid, but lies before the row's first period of " + options.year()
                                + ", and is left out")));
        if (!annual || from.isEmpty()) {
            return from;
        }
        List<Mark> paid =
                from.stream().filter(mark -> mark.kind() == Mark.Kind.PAID).toList();
        Money sum = Money.sum(SheetRow.lira(), paid, mark -> requireNonNullElse(mark.amount(), row.subtotal()));
        return List.of(
                paid.isEmpty()
                        ? from.get(0)
                        : new Mark(
                                first,
                                Mark.Kind.PAID,
                                paid.size() == 1
                                        ? paid.get(0).amount()
                                        : sum.compareTo(row.subtotal()) < 0 ? sum : null));
    }

    /** A merged tick or dash holds for all that it covers. A merged amount could be each one's or their sum. */
    private static Cell unshared(Sheet.Entry entry, String field) {
        Optional<Cell> cover = entry.cover(field);
        if (cover.filter(cell -> AmountReader.isAmount(cell) && cell.text().matches(".*[1-9].*"))
                .isPresent()) {
            throw new Misread("is merged with another cell's amount, "
                    + cover.get().quoted() + ", which counts once: give each cell its own");
        }
        return cover.orElse(entry.cell(field));
    }

    private Money price(Cell cell) {
        Money price = amounts.read(cell, SheetRow.lira());
        if (price.signum() < 0 || price.amount().compareTo(MOST) >= 0) {
            throw new Misread(cell.quoted() + " must be from 0 to below 10^12");
        }
        return price;
    }

    private Money fee(Cell cell) {
        return isBlank(cell) ? Money.zero(SheetRow.lira()) : price(cell);
    }

    private static String name(Cell cell) {
        if (TextFolding.key(cell.text()).isEmpty()) {
            throw new Misread("is empty, and must be the customer's name, in each of their rows");
        }
        return text(cell, Limits.NAME);
    }

    private static String accountNo(Cell cell) {
        if (cell.kind() == Cell.Kind.DATE
                || cell.text().matches("\\d([.,]\\d+)?E\\+\\d+")
                || (cell.kind() == Cell.Kind.NUMBER && cell.text().length() > 15)) {
            throw new Misread(cell.quoted()
                    + " is what Excel has made of an account number: format the column as text, and type it again");
        }
        return isBlank(cell) ? "" : text(cell, Limits.CODE);
    }

    /** Excel drops the leading zeros of what it takes for a number. */
    private static String lastFour(Cell cell) {
        if (isBlank(cell)) {
            return "";
        }
        Matcher digits = LAST_FOUR.matcher(cell.text());
        if (!digits.matches()) {
            throw new Misread("must be only the card's last four digits");
        }
        return "0000".substring(digits.group(1).length()) + digits.group(1);
    }

    private static String text(Cell cell, int longest) {
        if (cell.text().length() > longest) {
            throw new Misread("must be at most " + longest + " characters");
        }
        if (CardNumbers.appearIn(cell.text())) {
            throw new Misread("holds a full card number, which is never stored");
        }
        if (SHEET_ERROR.matcher(cell.text()).matches() || cell.text().indexOf('\ufffd') >= 0) {
            throw new Misread(cell.quoted()
                    + (cell.text().startsWith("#")
                            ? " is a formula's error"
                            : " has a letter that was lost when the file was saved"));
        }
        return cell.text();
    }

    private static boolean isBlank(Cell cell) {
        return cell.isEmpty() || cell.text().matches("[-–—]+( ?(TL|₺))?");
    }
}
