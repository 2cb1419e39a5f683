package dev.abone.payment.rules.statement.sheet;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;

import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.sheets.AmountReader;
import dev.abone.sheets.Cell;
import dev.abone.sheets.ColumnMapping;
import dev.abone.sheets.DateReader;
import dev.abone.sheets.Remark;
import dev.abone.sheets.SheetOptions;
import dev.abone.sheets.Sheets;
import dev.abone.values.problem.Problem;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A bank's export as a table, in any format. Any row that cannot be read refuses the file, with such rows named. */
public final class BankSheet {
    private static final int MOST_ERRORS = 200;

    private final StatementFile reading;
    private final AmountReader amounts;
    private final DateReader days;
    private final @Nullable Currency given;
    private final List<Remark> errors = new ArrayList<>();
    private final List<Remark> skipped = new ArrayList<>();
    private Currency inherited = Currency.getInstance("TRY");

    private BankSheet(StatementFile reading, SheetOptions options, @Nullable Currency given) {
        this.reading = reading;
        this.amounts = new AmountReader(options.decimal());
        this.days = new DateReader(options.dateOrder(), amounts);
        this.given = given;
    }

    public static StatementFile read(
            byte[] file, SheetOptions options, List<ColumnMapping> savedMappings, @Nullable Currency currency) {
        Sheets sheets = new Sheets(file, BankLayout.INSTANCE, options, savedMappings);
        BankStatement.Format format = switch (sheets.format()) {
            case CSV -> BankStatement.Format.CSV;
            case XLSX -> BankStatement.Format.XLSX;
            case XLS, XML -> BankStatement.Format.XLS;
            case HTML, MHTML -> BankStatement.Format.HTML;
        };
        return new BankSheet(new StatementFile(format), options, currency).read(sheets);
    }

    private StatementFile read(Sheets sheets) {
        List<SheetAccounts.Account> accounts = SheetAccounts.of(sheets.tables(), skipped::add);
        sheets.leftOut().forEach(this::warn);
        accounts.forEach(this::observe);
        accounts.forEach(this::read);
        if (!errors.isEmpty()) {
            throw Problem.invalid(
                    inOrder(errors).limit(MOST_ERRORS).map(Remark::asFieldError).toList());
        }
        inOrder(skipped).forEach(reading::skip);
        return reading;
    }

    private void observe(SheetAccounts.Account account) {
        account.titles().ibans().forEach(reading::ownAccount);
        figures(account).forEach(amounts::observe);
        List<BankRow> dated = account.rows().stream().filter(BankRow::isDated).toList();
        dated.stream()
                .flatMap(row ->
                        Stream.concat(row.entry().cells("date").stream(), row.entry().cells("value_date").stream()))
                .forEach(days::observe);
        days.observeList(
                dated.stream().filter(row -> !row.labelled()).map(BankRow::date).toList(),
                Stream.concat(account.titles().lines().stream(), account.notes().stream())
                        .flatMap(line -> line.filled().stream())
                        .toList());
    }

    private void read(SheetAccounts.Account account) {
        if (account.before() == null) {
            inherited = Currency.getInstance("TRY");
        }
        Map<Integer, Currency> byHeader = new HashMap<>();
        account.rows().forEach(row -> byHeader.computeIfAbsent(headerOf(row), header -> currencyOf(account, row)));
        AccountReading found = read(account, amounts, byHeader);
        // 1.250 is read as thousands, unless the balances agree only with its being decimals.
        if (!found.breaks().isEmpty()
                && amounts.mark().isPresent()
                && figures(account).anyMatch(AmountReader::isDoubtful)) {
            AccountReading other = read(account, new AmountReader(amounts.mark().get()), byHeader);
            found = (other.errors().isEmpty() && other.breaks().isEmpty()) ? other : found;
        }
        errors.addAll(found.errors());
        if (errors.isEmpty()) {
            SheetTransfers transfers = new SheetTransfers(found, days, reading.ownIbans());
            found.lines().stream().map(transfers::of).forEach(reading::add);
            skipped.addAll(found.skipped());
            if (!found.breaks().isEmpty()) {
                reading.warn(found.imbalance());
            }
            found.doubts().forEach(this::warn);
        }
    }

    private AccountReading read(SheetAccounts.Account account, AmountReader with, Map<Integer, Currency> byHeader) {
        return new AccountReading(
                account,
                new MovementReader(account.rows(), with, days),
                row -> byHeader.getOrDefault(headerOf(row), inherited));
    }

    /** The titles come before the parameter, which settles what they leave open. An account that names none has that of the one above. */
    private Currency currencyOf(SheetAccounts.Account account, BankRow row) {
        try {
            Optional<Currency> named = account.titles().currency(row.entry().header(), given);
            inherited = named.orElse(inherited);
        } catch (Problem unclear) {
            if (given == null && !row.entry().header().has("currency")) {
                throw unclear;
            }
            inherited = requireNonNullElse(given, inherited);
        }
        if (given != null && !given.equals(inherited)) {
            reading.warn("The file names " + inherited + ", which is taken in place of " + given + ".");
        }
        return inherited;
    }

    private void warn(Remark remark) {
        Problem.FieldError placed = remark.asFieldError();
        reading.warn("The " + placed.field() + " " + placed.message() + ".");
    }

    private static int headerOf(BankRow row) {
        return row.entry().header().line().number();
    }

    private static Stream<Cell> figures(SheetAccounts.Account account) {
        return account.rows().stream()
                .flatMap(row -> BankLayout.FIGURES.stream()
                        .map(field -> row.written(field).number()));
    }

    private static Stream<Remark> inOrder(List<Remark> remarks) {
        return remarks.stream()
                .sorted(comparing((Remark remark) -> requireNonNullElse(remark.sheet(), ""))
                        .thenComparing(remark -> requireNonNullElse(remark.row(), 0)));
    }
}
