package dev.abone.payment.rules.statement.sheet;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.abone.sheets.Remark;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import java.util.ArrayList;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** One account's rows, read: which of them are lines, which way their money went, and whether their balances agree. */
final class AccountReading {
    private static final int MOST_NAMED = 10;

    private final List<Remark> errors = new ArrayList<>();
    private final List<Remark> doubts = new ArrayList<>();
    private final List<Remark> skipped = new ArrayList<>();
    private final Set<Money> carried = new LinkedHashSet<>();
    private final List<RunningBalance> balances;
    private final List<Movement> lines;

    AccountReading(SheetAccounts.Account account, MovementReader reader, Function<BankRow, Currency> currency) {
        List<BankRow> rows = account.rows();
        Stream.concat(account.titles().lines().stream(), account.notes().stream())
                .flatMap(note -> SummaryLabels.carriedIn(note).stream())
                .flatMap(written -> reader.stated(written, currency.apply(rows.get(0))).stream())
                .forEach(carried::add);
        List<List<Remark>> faults = new ArrayList<>();
        List<Movement> all = new ArrayList<>();
        for (BankRow row : rows) {
            List<Remark> own = new ArrayList<>();
            all.add(reader.read(row, currency.apply(row), own));
            faults.add(own);
        }
        this.balances = balanced(withoutSummaries(all, faults));
        this.lines = sided(balances.stream()
                .flatMap(balance -> balance.movements().stream())
                .sorted(comparing(AccountReading::number))
                .toList());
    }

    private List<Movement> withoutSummaries(List<Movement> all, List<List<Remark>> faults) {
        List<Movement> found = new ArrayList<>();
        Totals whole = new Totals();
        Totals part = new Totals();
        for (int i = 0; i < all.size(); i++) {
            Movement movement = all.get(i);
            BankRow row = movement.row();
            boolean addsUp = whole.include(movement.size()) || part.include(movement.size());
            if (!isSummary(all, i, addsUp)) {
                errors.addAll(faults.get(i));
                found.add(movement);
                whole.add(movement.amount());
                part.add(movement.amount());
                continue;
            }
            boolean isCarried = SummaryLabels.saysCarried(row.entry());
            boolean isFollowed = i + 1 < all.size() && !all.get(i + 1).row().labelled();
            boolean mayBeLine = isCarried ? isFollowed && !found.isEmpty() : isFollowed || row.isDated();
            skipped.add(row.entry()
                    .remark(null, isCarried ? "is a balance that is carried forward" : "is a total or a balance"));
            if (mayBeLine && !addsUp && !movement.onlyStatesBalance()) {
                doubts.add(row.entry()
                        .remark(null, "is taken for a total or a balance by its text alone, and is left out"));
            }
            if (isCarried && (movement.balance() != null || row.isPriced())) {
                carried.add(requireNonNullElse(movement.balance(), movement.amount()));
            }
            part = isFollowed ? new Totals() : part;
        }
        return found;
    }

    /** Figures overrule wording: what moves the balance is a line, and what only repeats a balance or a sum is none. */
    private static boolean isSummary(List<Movement> all, int index, boolean addsUp) {
        Movement movement = all.get(index);
        BankRow row = movement.row();
        if (row.labelled()) {
            return movement.onlyStatesBalance()
                    || Stream.of(index - 1, index + 1)
                            .filter(i -> i >= 0 && i < all.size())
                            .noneMatch(i -> RunningBalance.leadsTo(all.get(i), movement));
        }
        if (!row.isDated()) {
            return addsUp
                    && row.date().isEmpty()
                    && (!row.isDescribed() || (index > 1 && SummaryLabels.saysSum(row.entry())));
        }
        return movement.onlyStatesBalance()
                && movement.balance() != null
                && SummaryLabels.saysCarried(row.entry())
                && SummaryLabels.saysSum(row.entry());
    }

    /** One table may list several accounts. A column of account numbers or IBANs is theirs if it makes the balances agree. */
    private List<RunningBalance> balanced(List<Movement> found) {
        return Stream.of("", "account", "payer_iban")
                .map(field -> found.stream()
                        .collect(groupingBy(
                                movement -> movement.amount().currency() + " "
                                        + movement.row().entry().cell(field).text(),
                                LinkedHashMap::new,
                                toList()))
                        .values())
                .map(groups -> groups.stream()
                        .map(own -> RunningBalance.of(own, groups.size() == 1 ? carried : Set.of()))
                        .toList())
                .min(comparing(ways ->
                        ways.stream().mapToInt(RunningBalance::unexplained).sum()))
                .orElseThrow();
    }

    /** Where amounts have no sign and some went out, one of which nothing tells is not simply money in. */
    private List<Movement> sided(List<Movement> found) {
        boolean someWentOut =
                found.stream().anyMatch(movement -> movement.amount().signum() < 0);
        List<Movement> sided = new ArrayList<>();
        for (Movement movement : found) {
            BankRow row = movement.row();
            boolean saysOut = !movement.sideKnown()
                    && TextFolding.words(row.entry().cell("text").text()).stream()
                            .limit(1)
                            .anyMatch("giden"::equals);
            if (saysOut) {
                doubts.add(row.entry().remark("amount", "has no sign, and is taken for money out by its text"));
            } else if (!movement.sideKnown() && someWentOut && movement.balance() != null) {
                doubts.add(row.entry()
                        .remark("amount", "has no sign and no balance before it, and is taken for money in: check it"));
            } else if (!movement.sideKnown() && someWentOut) {
                errors.add(
                        row.entry()
                                .remark(
                                        "amount",
                                        "has no sign, and its row does not say whether it came in or went out: add that, or name the column that does with the parameter column=direction:Heading"));
            }
            sided.add(saysOut ? movement.as(movement.amount().negate()) : movement);
        }
        return sided;
    }

    /** In the file's order. */
    List<Movement> lines() {
        return lines;
    }

    /** The lines by the account and currency that they belong to. */
    List<List<Movement>> groups() {
        return balances.stream().map(RunningBalance::movements).toList();
    }

    List<Remark> errors() {
        return errors;
    }

    List<Remark> doubts() {
        return doubts;
    }

    List<Remark> skipped() {
        return skipped;
    }

    List<Movement> breaks() {
        return balances.stream()
                .flatMap(balance -> balance.breaks().stream())
                .sorted(comparing(AccountReading::number))
                .toList();
    }

    /** For a reading that has breaks. */
    String imbalance() {
        List<Movement> breaks = breaks();
        String sheet = breaks.get(0).row().entry().sheet().name();
        return "The statement does not balance: the balance does not follow from the one before at "
                + (breaks.size() == 1 ? "row " : "rows ")
                + breaks.stream()
                        .limit(MOST_NAMED)
                        .map(movement -> String.valueOf(number(movement)))
                        .collect(joining(", "))
                + (breaks.size() > MOST_NAMED ? " and " + (breaks.size() - MOST_NAMED) + " more" : "")
                + (sheet == null ? "." : " of sheet " + sheet + ".");
    }

    private static int number(Movement movement) {
        return movement.row().entry().line().number();
    }
}
