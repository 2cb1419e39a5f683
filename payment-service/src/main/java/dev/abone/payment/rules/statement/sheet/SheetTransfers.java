package dev.abone.payment.rules.statement.sheet;

import static java.util.Objects.requireNonNull;

import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.model.bank.TransferBuilder;
import dev.abone.sheets.Cell;
import dev.abone.sheets.DateReader;
import dev.abone.sheets.Sheet;
import dev.abone.values.input.Ibans;
import dev.abone.values.text.TextFolding;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes transfers of one account's lines. */
final class SheetTransfers {
    private static final Pattern OTHER_SIDE = Pattern.compile("gonder|karsi|amir|payer|sender|counter|remitter|debtor");
    private static final Pattern REVERSED =
            Pattern.compile("\\b(iptal|ters (kayit|islem)|storno|reversal|reversed)\\b");
    private static final Pattern YES = Pattern.compile("e|evet|x|1|y|yes|true|dogru|var");

    private final DateReader days;
    private final Set<String> ownIbans;
    private final boolean cutAnywhere;
    private final Set<Integer> rowsWithPayersIban = new HashSet<>();

    SheetTransfers(AccountReading account, DateReader days, Set<String> ownIbans) {
        this.days = days;
        this.ownIbans = ownIbans;
        this.cutAnywhere = account.lines().stream()
                        .flatMap(line -> line.row().spacesAtCuts())
                        .distinct()
                        .count()
                == 2;
        account.groups().stream()
                .filter(SheetTransfers::ibansDiffer)
                .flatMap(List::stream)
                .forEach(
                        line -> rowsWithPayersIban.add(line.row().entry().line().number()));
    }

    Transfer of(Movement line) {
        BankRow row = line.row();
        Sheet.Entry entry = row.entry();
        LocalDate date = requireNonNull(line.date());
        Optional<String> iban = ibanOf(line).filter(given -> !ownIbans.contains(given));
        return TransferBuilder.builder()
                .date(date)
                .valueDate(valueDate(entry).orElse(null))
                .amount(line.amount())
                .balance(line.balance())
                .text(row.words("text", cutAnywhere) + " " + row.words("more_text", cutAnywhere))
                .payerName(row.words("payer", cutAnywhere))
                .payerIban(iban.orElse(null))
                .ibanSideUnknown(iban.isPresent()
                        && !OTHER_SIDE
                                .matcher(TextFolding.key(
                                        entry.header().heading("payer_iban").text()))
                                .find()
                        && !rowsWithPayersIban.contains(entry.line().number()))
                .reference(row.words("reference", false) + " " + row.words("other_reference", false))
                .reversal(line.takenBack() || saysReversed(entry))
                .build();
    }

    /** A second column of dates serves as one too. A cell that is no date leaves the line without. */
    private Optional<LocalDate> valueDate(Sheet.Entry entry) {
        if (!entry.header().has("date")) {
            return Optional.empty();
        }
        return entry.header().has("value_date")
                ? dateIn(entry, entry.cell("value_date"))
                : entry.cells("date").stream().skip(1).findFirst().flatMap(cell -> dateIn(entry, cell));
    }

    private Optional<LocalDate> dateIn(Sheet.Entry entry, Cell cell) {
        return entry.read(
                "date", new ArrayList<>(), any -> days.read(cell, entry.sheet().epoch()));
    }

    private static boolean saysReversed(Sheet.Entry entry) {
        return YES.matcher(TextFolding.key(entry.cell("reversal").text())).matches()
                || Stream.concat(entry.cells("reversal").stream(), entry.cells("kind").stream())
                        .anyMatch(cell -> REVERSED.matcher(String.join(" ", TextFolding.words(cell.text())))
                                .find());
    }

    /** IBANs that fill every row, each in one long run, may be those of several accounts that are listed in turn. */
    private static boolean ibansDiffer(List<Movement> lines) {
        List<String> ibans =
                lines.stream().flatMap(line -> ibanOf(line).stream()).toList();
        int different = Set.copyOf(ibans).size();
        long runs = IntStream.range(0, ibans.size())
                .filter(i -> i == 0 || !ibans.get(i).equals(ibans.get(i - 1)))
                .count();
        return different > 1 && !(ibans.size() == lines.size() && runs == different && 2 * runs <= lines.size());
    }

    private static Optional<String> ibanOf(Movement line) {
        return Optional.of(line.row().entry().cell("payer_iban").text())
                .filter(Ibans::isValid)
                .map(typed -> Ibans.given("iban", typed));
    }
}
