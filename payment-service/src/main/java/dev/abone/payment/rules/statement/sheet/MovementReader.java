package dev.abone.payment.rules.statement.sheet;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import dev.abone.sheets.AmountReader;
import dev.abone.sheets.Cell;
import dev.abone.sheets.DateReader;
import dev.abone.sheets.Misread;
import dev.abone.sheets.Remark;
import dev.abone.sheets.Sheet;
import dev.abone.values.money.Money;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the figures of one account's rows, and notes every cell that cannot be read. */
final class MovementReader {
    private final AmountReader amounts;
    private final DateReader days;
    private final boolean signed;
    private final boolean debitsHaveMinus;
    /** By the header's row. */
    private final Map<Integer, Integer> sideColumns = new HashMap<>();

    MovementReader(List<BankRow> rows, AmountReader amounts, DateReader days) {
        this.amounts = amounts;
        this.days = days;
        List<BankRow> lines =
                rows.stream().filter(row -> !row.labelled() && row.isDated()).toList();
        this.signed = count(lines, "amount", true) > 0
                || lines.stream().anyMatch(row -> row.written("amount").side() == Side.OUT);
        this.debitsHaveMinus = count(lines, "debit", true) >= count(lines, "debit", false);
        if (!signed) {
            lines.stream()
                    .map(BankRow::entry)
                    .collect(groupingBy(entry -> entry.header().line().number()))
                    .forEach((header, entries) -> SideColumn.of(entries.get(0).header(), entries)
                            .ifPresent(column -> sideColumns.put(header, column)));
        }
    }

    Movement read(BankRow row, Currency usual, List<Remark> errors) {
        Sheet.Entry entry = row.entry();
        entry.checkWidth(errors);
        Currency currency = entry.read("currency", errors, cell -> currency(row, cell, usual))
                .orElse(usual);
        MovementBuilder movement = MovementBuilder.builder().row(row).sideKnown(true);
        entry.read(
                        BankLayout.dateField(entry),
                        errors,
                        cell -> days.read(cell, entry.sheet().epoch()))
                .ifPresent(movement::date);
        if (!row.written("balance").isBlank()) {
            movement.balance(money(row, "balance", currency, errors));
        }
        if (!entry.header().has("amount")) {
            Money credit = money(row, "credit", currency, errors);
            Money debit = money(row, "debit", currency, errors);
            boolean debitBack = debit.signum() < 0
                    && !debitsHaveMinus
                    && row.written("debit").side() == null;
            return movement.amount(credit.plus(debitBack ? debit.negate() : Side.OUT.signed(debit)))
                    .takenBack(debitBack || credit.signum() < 0)
                    .build();
        }
        Money amount = money(row, "amount", currency, errors);
        Optional<Side> side = entry.read("direction", errors, cell -> side(row, cell, currency))
                .flatMap(told -> told);
        return movement.amount(side.map(told -> told.signed(amount)).orElse(amount))
                .sideKnown(signed || side.isPresent() || amount.isZero())
                .build();
    }

    /** A figure from a title or a footer. One that cannot be read refuses nothing. */
    Optional<Money> stated(WrittenAmount written, Currency usual) {
        try {
            return Optional.of(written.read(amounts, requireNonNullElse(written.currency(), usual)));
        } catch (Misread unreadable) {
            return Optional.empty();
        }
    }

    /** Debit and credit columns beside an unsigned amount tell its side too. */
    private Optional<Side> side(BankRow row, Cell direction, Currency currency) {
        if (!direction.isEmpty()) {
            return Optional.of(Side.hintedBy(direction.text())
                    .orElseThrow(() -> new Misread(direction.quoted() + " is neither B (borç) nor A (alacak)")));
        }
        return Optional.ofNullable(row.written("amount").side())
                .or(() -> Optional.ofNullable(
                                sideColumns.get(row.entry().header().line().number()))
                        .flatMap(column ->
                                Side.hintedBy(row.entry().line().shown(column).text())))
                .or(() -> Stream.of("debit", "credit")
                        .filter(field -> !signed
                                && row.written(field).isAmount()
                                && !row.written(field).read(amounts, currency).isZero())
                        .findFirst()
                        .map(field -> field.equals("debit") ? Side.OUT : Side.IN));
    }

    private Money money(BankRow row, String field, Currency currency, List<Remark> errors) {
        WrittenAmount written = row.written(field);
        return row.entry()
                .read(field, errors, cell -> {
                    if (written.currency() != null && !written.currency().equals(currency)) {
                        throw new Misread(cell.quoted() + " is in another currency than its row, " + currency);
                    }
                    return (written.isBlank() && !field.equals("amount"))
                            ? Money.zero(currency)
                            : written.read(amounts, currency);
                })
                .orElse(Money.zero(currency));
    }

    private static Currency currency(BankRow row, Cell cell, Currency usual) {
        if (cell.isEmpty()) {
            return BankLayout.FIGURES.stream()
                    .flatMap(field -> Stream.ofNullable(row.written(field).currency()))
                    .findFirst()
                    .orElse(usual);
        }
        return CurrencyNames.of(cell.text()).orElseThrow(() -> new Misread(cell.quoted() + " is not a currency"));
    }

    /** Of the amounts other than nought. */
    private static long count(List<BankRow> rows, String field, boolean withMinus) {
        return rows.stream()
                .map(row -> row.written(field).number().text())
                .filter(text -> text.matches(".*[1-9].*") && text.matches("[-−–(].*|.*-") == withMinus)
                .count();
    }
}
