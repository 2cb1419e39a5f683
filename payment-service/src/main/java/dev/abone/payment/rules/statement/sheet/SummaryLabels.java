package dev.abone.payment.rules.statement.sheet;

import dev.abone.sheets.Cell;
import dev.abone.sheets.DateReader;
import dev.abone.sheets.Line;
import dev.abone.sheets.MonthNames;
import dev.abone.sheets.Sheet;
import dev.abone.values.text.TextFolding;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Tells a total or a balance from a transfer by its wording. A label is made of a bookkeeper's words alone, so "Toplam Gıda" and
 * "bakiye ödemesi" are none.
 */
final class SummaryLabels {
    private static final Set<String> CARRIED =
            words("devir devri devreden devredilen devrolan nakli acilis opening brought carried forward");
    private static final Set<String> SUMS = words(
            "bakiye bakiyesi bakiyeniz toplam toplami toplamlar toplamlari yekun balance total totals subtotal sum");
    /** These are a label only in a row without a date. */
    private static final Set<String> FOOTS = words(
            "borc alacak giren cikan gelen giden yatan cekilen limit limiti bloke blokeli kalan debit debits credit credits");

    private static final Set<String> OTHERS = words("""
            onceki gecen sonraki gelecek donem donemi donemden doneme ay aydan aya aylik gun gunden gune gunluk yil yildan yila sayfa \
            sayfadan sayfaya basi sonu kapanis baslangic bitis ilk son eski yeni hesap genel ara net borc alacak giren cikan giris cikis gelen \
            giden tutar tutari islem islemler hareket hareketler hareketleri adet adedi sayisi kayit kullanilabilir guncel mevcut tarihli \
            tarihi itibariyle itibariyla itibari ile ve eden kmh ek ekstre closing previous starting beginning ending initial final available \
            current grand sub page day daily period of as at b c f fwd amount debit credit in out""");

    private SummaryLabels() {}

    static boolean isOn(Sheet.Entry row) {
        Cell date = row.cell(BankLayout.dateField(row));
        boolean dated = DateReader.isDate(date);
        List<String> described = wordsIn(BankLayout.descriptions(row));
        if (!dated) {
            return isLabel(TextFolding.words(date.text()), false)
                    || (described.isEmpty()
                            ? row.line().filled().stream()
                                    .anyMatch(cell -> isLabel(TextFolding.words(cell.text()), false))
                            : isLabel(described, false));
        }
        return isLabel(described.isEmpty() ? wordsIn(row.cells("kind").stream()) : described, true);
    }

    /** Whether it speaks of a balance from before, whatever else it says. */
    static boolean saysCarried(Sheet.Entry row) {
        return saysCarried(wordsIn(row.line().filled().stream()));
    }

    /** The opening balance that a title or a footer states, after its label's colon or in the next cell. */
    static Optional<WrittenAmount> carriedIn(Line note) {
        List<Cell> cells = note.filled();
        return IntStream.range(0, cells.size())
                .boxed()
                .flatMap(i -> {
                    String[] parts = cells.get(i).text().split(":", 2);
                    List<String> label = TextFolding.words(parts[0]);
                    Stream<Cell> values = (parts.length == 2 && !parts[1].isBlank())
                            ? Stream.of(Cell.of(parts[1]))
                            : cells.stream().skip(i + 1L).limit(1);
                    return (isLabel(label, true) && saysCarried(label)) ? values : Stream.<Cell>empty();
                })
                .map(WrittenAmount::of)
                .filter(WrittenAmount::isAmount)
                .findFirst();
    }

    private static boolean saysCarried(List<String> words) {
        return words.stream().anyMatch(CARRIED::contains)
                || String.join(" ", words)
                        .matches(".*\\b(onceki|basi|baslangic|previous|starting|beginning)\\b.*\\b(bakiye|balance).*");
    }

    static boolean saysSum(Sheet.Entry row) {
        return wordsIn(row.line().filled().stream()).stream().anyMatch(SUMS::contains);
    }

    private static boolean isLabel(List<String> words, boolean dated) {
        return words.stream().anyMatch(word -> isKey(word, dated))
                && words.stream()
                        .allMatch(word -> isKey(word, dated)
                                || OTHERS.contains(word)
                                || word.matches("\\d{1,4}")
                                || CurrencyNames.isName(word)
                                || MonthNames.of(word).isPresent());
    }

    private static boolean isKey(String word, boolean dated) {
        return CARRIED.contains(word) || SUMS.contains(word) || (!dated && FOOTS.contains(word));
    }

    private static List<String> wordsIn(Stream<Cell> cells) {
        return cells.flatMap(cell -> TextFolding.words(cell.text()).stream()).toList();
    }

    private static Set<String> words(String all) {
        return Set.of(all.split(" ", -1));
    }
}
