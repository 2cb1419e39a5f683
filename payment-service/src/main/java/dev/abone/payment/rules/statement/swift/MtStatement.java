package dev.abone.payment.rules.statement.swift;

import static java.util.stream.Collectors.joining;

import dev.abone.payment.rules.statement.file.AccountReport;
import dev.abone.payment.rules.statement.file.ReportedAccount;
import dev.abone.payment.rules.statement.file.StatedTotal;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One MT940 or MT942 message. Its entries name no currency, and have that of its figures. */
record MtStatement(
        int number, List<MtField> fields, List<MtFigure> figures, ReportedAccount account, Currency currency) {
    /** A message that names no account goes on with the one before it. */
    static List<MtStatement> allOf(List<MtField> file) {
        List<MtStatement> statements = new ArrayList<>();
        ReportedAccount account = ReportedAccount.UNNAMED;
        Optional<Currency> accountsCurrency = Optional.empty();
        for (List<MtField> fields : MtMessages.of(file)) {
            for (MtField named : fields.stream().filter(field -> field.is("25")).toList()) {
                account = ReportedAccount.of(named.place(), named.value());
                accountsCurrency = Optional.empty();
            }
            List<MtFigure> figures = fields.stream()
                    .flatMap(field -> MtFigure.of(field).stream())
                    .toList();
            if (figures.isEmpty() && fields.stream().noneMatch(field -> field.is("61"))) {
                continue;
            }
            Currency currency = Stream.concat(
                            figures.stream().flatMap(figure -> figure.currency().stream()), accountsCurrency.stream())
                    .findFirst()
                    .orElseThrow(() -> Problem.invalid(
                            fields.get(0).place(),
                            "begins a statement without a currency: it needs a balance :60F: or a floor limit :34F:"));
            accountsCurrency = Optional.of(currency);
            statements.add(new MtStatement(statements.size() + 1, fields, figures, account, currency));
        }
        return statements;
    }

    boolean isInterim() {
        return figures("60").findAny().isEmpty()
                && fields.stream().anyMatch(field -> field.is("34") || field.is("13") || field.is("90"));
    }

    /** Tells {@code reading} what is skipped, and what is doubtful. */
    AccountReport report(StatementFile reading) {
        List<MtEntry> entries = entries();
        entries.stream()
                .filter(entry -> !entry.counted().booked())
                .forEach(entry -> reading.skip(entry.line().place().remark("is only expected, and not booked yet")));
        List<StatedTotal.Counted> counted =
                entries.stream().map(MtEntry::counted).toList();
        figures("90")
                .flatMap(total -> total.asTotal(currency).disagreement(number, counted).stream())
                .forEach(reading::warn);
        gap().ifPresent(gap -> reading.warn("Statement " + number + " " + gap + "."));
        return new AccountReport(
                number,
                fields.stream()
                        .filter(field -> field.is("20") || field.is("28") || field.is("13"))
                        .map(MtField::value)
                        .collect(joining(" ")),
                account,
                isInterim(),
                entries.stream()
                        .filter(entry -> entry.counted().booked())
                        .map(MtEntry::line)
                        .toList(),
                balance("60"),
                balance("62"));
    }

    private List<MtEntry> entries() {
        List<MtEntry> entries = new ArrayList<>();
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).is("61")) {
                int end = i + 1;
                while (end < fields.size()
                        && (fields.get(end).is("86") || fields.get(end).is("NS"))) {
                    end++;
                }
                AccountReport.Place place =
                        new AccountReport.Place(fields.get(i).row(), number, entries.size() + 1);
                entries.add(MtEntry.of(place, fields.get(i), fields.subList(i + 1, end), account, currency));
            }
        }
        return entries;
    }

    /** Why the statement may not list all that was booked. */
    private Optional<String> gap() {
        if (isInterim()) {
            return figures("34")
                    .map(floor -> floor.amount(currency))
                    .filter(floor -> floor.amount().compareTo(floor.amount().ulp()) > 0)
                    .findFirst()
                    .map(floor -> "has a floor limit: the bank leaves out entries of less than " + floor);
        }
        if (balance("60") == null) {
            return Optional.of("(from " + fields.get(0).place() + ") has no opening balance, and cannot be checked");
        }
        return balance("62") == null ? Optional.of("has no closing balance, and may be cut short") : Optional.empty();
    }

    private @Nullable Money balance(String tag) {
        return figures(tag)
                .findFirst()
                .map(figure -> figure.asBalance(currency))
                .orElse(null);
    }

    private Stream<MtFigure> figures(String tag) {
        return figures.stream().filter(figure -> figure.field().is(tag));
    }
}
