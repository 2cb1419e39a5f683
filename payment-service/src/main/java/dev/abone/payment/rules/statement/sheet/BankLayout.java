package dev.abone.payment.rules.statement.sheet;

import dev.abone.sheets.Cell;
import dev.abone.sheets.Layout;
import dev.abone.sheets.Sheet;
import dev.abone.values.text.TextFolding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The columns of Turkish banks' exports. */
public final class BankLayout implements Layout {
    public static final BankLayout INSTANCE = new BankLayout();
    static final List<String> MONEY = List.of("amount", "debit", "credit");
    static final List<String> FIGURES = List.of("amount", "debit", "credit", "balance");

    private static final Set<String> REPEATABLE =
            Set.of("date", "text", "more_text", "reference", "other_reference", "kind");
    private static final Pattern NOTE = Pattern.compile(
            "\\b(aciklama\\w*|not|notu|notlar|mesaj|mesaji|description|notes?|remarks?|message)\\d?\\b");
    private static final Set<String> NOISE = Set.of("tl", "try", "usd", "eur", "gbp", "chf", "euro", "avro", "dolar");
    private static final Map<String, String> HEADINGS = Layout.headings("""
            date: tarih, islem tarihi, tarih saat, islem tarihi saati, hareket tarihi, date, booking date, transaction date
            value_date: valor, valor tarihi, value date
            text: aciklama, islem aciklamasi, description, details, narrative, text
            more_text: ek bilgi, detay, memo
            amount: tutar, islem tutari, miktar, amount
            debit: borc, borc tutari, cikan, giden, debit, money out
            credit: alacak, alacak tutari, giren, gelen, credit, money in
            direction: b a, borc alacak, d c, debit credit
            balance: bakiye, guncel bakiye, yeni bakiye, islem sonrasi bakiye, balance
            reference: dekont no, fis no, fis dekont no, dekont numarasi, receipt no
            other_reference: islem no, referans, referans no, reference
            payer: gonderen, gonderen adi, karsi taraf, ad soyad unvan, payer, name, counterparty
            payer_iban: gonderen iban, karsi iban, karsi hesap iban
            currency: doviz, doviz cinsi, doviz kodu, para birimi, pb, currency""");
    /** No reference is guessed at: a line is known again by it, and so it must stay as earlier versions read it. */
    private static final Map<String, String> GUESSES = Layout.headings("""
            date: hareket tarih, islem tarih, tarih ve saat, islem tarihi ve saati, islem tarih saat, islem zamani, kayit tarihi, muhasebe tarihi, dekont tarihi, posting date, date time
            value_date: hesaba giris tarihi, hesaba gecis tarihi, valor tarih
            text: islem detayi, hareket detayi, transaction details
            amount: hareket tutari, islem tutar, islem miktari, transaction amount
            debit: borc tutar, cikis, cikan tutar, giden tutar, cekilen, cekilen tutar, para cikisi, debit amount, paid out, withdrawal, withdrawals
            credit: alacak tutar, giris, giren tutar, gelen tutar, yatan, yatan tutar, yatirilan, para girisi, credit amount, paid in, deposit, deposits
            balance: kalan bakiye, hesap bakiyesi, son bakiye, bakiye tutari, running balance
            payer: gonderen unvan, gonderen unvani, gonderen adi soyadi, gonderen ad soyad, gonderici, gonderici adi, karsi hesap adi, karsi hesap sahibi, sender
            payer_iban: iban, iban no, gonderici iban, karsi taraf iban, payer iban, sender iban, counterparty iban
            currency: doviz turu, para cinsi, ccy
            kind: islem, islem turu, islem tipi, islem adi, hareket, hareket turu, hareket tipi, tur, tip, durum, islem durumu, type, transaction type, status, a b, alacak borc, c d, dr cr, cr dr, g c, giris cikis, yon, islem yonu, hareket yonu, direction
            reversal: iptal, iptal mi, iptal durumu, ters kayit, storno, reversal, reversed
            account: hesap, hesap no, hesap numarasi, account, account no, account number""");

    private BankLayout() {}

    @Override
    public List<String> fields() {
        return Stream.concat(HEADINGS.values().stream(), GUESSES.values().stream())
                .distinct()
                .toList();
    }

    @Override
    public Optional<String> fieldOf(Cell heading) {
        return among(HEADINGS, heading);
    }

    @Override
    public Optional<String> guessAt(Cell heading) {
        List<String> words = TextFolding.words(heading.text());
        return among(GUESSES, heading)
                .or(() -> Optional.of("more_text")
                        .filter(field -> words.size() <= 4
                                && NOTE.matcher(String.join(" ", words)).find()));
    }

    @Override
    public boolean mayRepeat(String field) {
        return REPEATABLE.contains(field);
    }

    @Override
    public List<String> missing(Set<String> found) {
        return Stream.of(
                        List.of("date", "value_date"),
                        List.of("amount", "credit"),
                        List.of("text", "more_text", "payer"))
                .filter(either -> either.stream().noneMatch(found::contains))
                .map(either -> either.get(0))
                .toList();
    }

    static String dateField(Sheet.Entry row) {
        return row.header().has("date") ? "date" : "value_date";
    }

    /** The filled cells that say what a row is about. */
    static Stream<Cell> descriptions(Sheet.Entry row) {
        return Stream.of("text", "more_text", "payer").flatMap(field -> row.cells(field).stream());
    }

    private static Optional<String> among(Map<String, String> headings, Cell heading) {
        return Layout.keysOf(heading, NOISE)
                .flatMap(key -> Stream.ofNullable(headings.get(key)))
                .findFirst();
    }
}
