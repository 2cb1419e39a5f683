package dev.abone.payment.rules.statement.sheet;

import dev.abone.sheets.Cell;
import dev.abone.sheets.Header;
import dev.abone.sheets.Line;
import dev.abone.values.input.Ibans;
import dev.abone.values.problem.Problem;
import dev.abone.values.text.TextFolding;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the rows above an account's lines say of it. */
record AccountTitles(List<Line> lines) {
    /** In words. A longer note may speak of lira whatever the account is in. */
    private static final int SHORT_TITLE = 3;

    private static final Pattern LABEL = Pattern.compile(
            "(hesap|hesabi|iban|sube|musteri|doviz|para|tarih|rapor|sayfa|donem|vergi|account|branch|customer|currency|date|page|period)"
                    + "( (no|numarasi|adi|kodu|cinsi|turu|tipi|birimi|sahibi|unvani|araligi|tarihi|number|name|holder|type|range))*");
    private static final Pattern CURRENCY_LABEL = Pattern.compile(
            "(hesap |hesabin |account )?(doviz( cinsi| kodu| turu| tipi)?|para (birimi|cinsi)|pb|currency( code)?|ccy)");
    private static final Pattern ACCOUNT =
            Pattern.compile("\\b(hesap|hesabi|vadesiz|ekstre\\w*|iban|account|statement)\\b");
    /** A company or a street may be called Euro. */
    private static final Pattern HOLDER = Pattern.compile(
            "\\b(sahibi|unvan\\w*|musteri|soyad\\w*|sayin|adres\\w*|ltd|sti|a s|holder|customer|address)\\b");

    private static final Pattern RATE = Pattern.compile("\\b(kur|kuru|karsiligi|rate|equivalent)\\b");
    private static final Pattern OF_ACCOUNT =
            Pattern.compile("\\b(tl|try|usd|eur|gbp|chf)\\b|\\w+ (hesabi|account)\\b");
    private static final Pattern CODE = Pattern.compile("\\b(tl|try|usd|eur|gbp|chf)\\b");
    private static final Pattern IBAN = Pattern.compile("\\b[A-Z]{2}\\d\\d[A-Z0-9 ]{11,40}");
    private static final Pattern NUMBER = Pattern.compile("\\b(?:hesap|account) (?:no|numarasi|number) (\\d[\\d ]*)");

    /** Such as "Hesap No" and "Döviz Cinsi: TL". */
    static boolean isLabelled(Line line) {
        return LABEL.matcher(labelOf(line.filled().get(0))).matches();
    }

    /** The surest sign counts: the money's headings, a label, a line about the account, the one that is given, and then any other title. */
    Optional<Currency> currency(Header header, @Nullable Currency given) {
        List<Currency> named = Stream.<Stream<Currency>>of(
                        BankLayout.FIGURES.stream()
                                .flatMap(field ->
                                        CurrencyNames.in(header.heading(field).text()).stream()),
                        labelledCurrencies().stream()
                                .flatMap(text -> CurrencyNames.of(text)
                                        .map(Stream::of)
                                        .orElseGet(() -> CurrencyNames.in(text).stream())),
                        currenciesIn(line -> ACCOUNT.matcher(folded(line)).find()),
                        Stream.ofNullable(given),
                        currenciesIn(line -> CODE.matcher(folded(line)).find()
                                || line.filled().stream()
                                        .anyMatch(cell -> CurrencyNames.of(cell.text())
                                                        .isPresent()
                                                || WrittenAmount.of(cell).currency() != null)))
                .map(found -> found.distinct().toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (named.size() > 1) {
            throw Problem.invalid("currency", "is required, as the file's titles name more than one");
        }
        Optional<String> unknown = labelledCurrencies().stream()
                .filter(text -> !TextFolding.key(text).matches("|tumu|hepsi|all"))
                .findFirst();
        if (named.isEmpty() && unknown.isPresent()) {
            throw Problem.invalid(
                    "currency", "is required, as " + Cell.of(unknown.get()).quoted() + " is not a known one");
        }
        return named.stream().findFirst();
    }

    List<String> ibans() {
        return lines.stream()
                .flatMap(line -> line.filled().stream())
                .flatMap(cell -> IBAN.matcher(cell.text()).results().map(MatchResult::group))
                .map(found -> found.replace(" ", ""))
                // Other words may follow it, and its length depends on its country.
                .flatMap(found -> IntStream.rangeClosed(0, found.length())
                        .mapToObj(length -> found.substring(0, length))
                        .filter(Ibans::isValid)
                        .limit(1))
                .toList();
    }

    /** What tells it from the file's other accounts. Empty for the titles of a further page. */
    List<String> marks() {
        return Stream.of(
                        ibans().stream(),
                        labelledCurrencies().stream(),
                        currenciesIn(line -> ACCOUNT.matcher(folded(line)).find()
                                        || TextFolding.words(folded(line)).size() <= SHORT_TITLE
                                        || currenciesIn(line)
                                                .anyMatch(named ->
                                                        !named.getCurrencyCode().equals("TRY")))
                                .map(Currency::getCurrencyCode),
                        lines.stream()
                                .flatMap(line -> NUMBER.matcher(folded(line)).results())
                                .map(found -> found.group(1)))
                .flatMap(marks -> marks)
                .toList();
    }

    /** The value stands after the label's colon, or in the next cell. */
    private List<String> labelledCurrencies() {
        return lines.stream()
                .map(Line::filled)
                .flatMap(cells -> IntStream.range(0, cells.size())
                        .filter(i ->
                                CURRENCY_LABEL.matcher(labelOf(cells.get(i))).matches())
                        .boxed()
                        .flatMap(i -> Stream.concat(
                                        Stream.of(cells.get(i).text().replaceFirst("^[^:]*:?", "")),
                                        cells.stream().skip(i + 1L).limit(2).map(Cell::text))
                                .filter(text -> !text.matches("[ :]*"))
                                .limit(1)))
                .toList();
    }

    private Stream<Currency> currenciesIn(Predicate<Line> counts) {
        return lines.stream().filter(counts).flatMap(AccountTitles::currenciesIn);
    }

    /** A rate, and the value beside it, are about another currency. */
    private static Stream<Currency> currenciesIn(Line line) {
        List<Cell> cells = line.filled();
        boolean ofHolder = HOLDER.matcher(folded(line)).find();
        return IntStream.range(0, cells.size())
                .filter(i -> cells.subList(Math.max(0, i - 1), i + 1).stream()
                        .noneMatch(cell -> RATE.matcher(folded(cell)).find()))
                .mapToObj(cells::get)
                .flatMap(cell -> (ofHolder && CurrencyNames.of(cell.text()).isEmpty())
                        ? OF_ACCOUNT.matcher(folded(cell)).results().map(MatchResult::group)
                        : Stream.of(cell.text()))
                .flatMap(text -> CurrencyNames.in(text).stream());
    }

    private static String labelOf(Cell cell) {
        return String.join(" ", TextFolding.words(cell.text().split(":", 2)[0]));
    }

    private static String folded(Line line) {
        return String.join(
                " ", line.filled().stream().map(AccountTitles::folded).toList());
    }

    private static String folded(Cell cell) {
        return String.join(" ", TextFolding.words(cell.text()));
    }
}
