package dev.abone.subscription.rules.imports;

import dev.abone.sheets.Cell;
import dev.abone.sheets.Layout;
import dev.abone.sheets.MonthNames;
import dev.abone.values.text.TextFolding;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The sheet that the business keeps: a row a site, a column a month. */
final class SubscriberLayout implements Layout {
    static final String CUSTOMER_NAME = "customer";
    static final String SITE = "site";
    static final String ACCOUNT = "account_no";
    static final String START = "start_date";
    static final String BASE = "base_price";
    static final String SMS = "sms_fee";
    static final String LINE = "line_fee";
    static final String TYPE = "type";
    static final String LAST4 = "card_last4";
    static final String HOLDER = "card_holder";
    static final List<String> PRICES = List.of(BASE, SMS, LINE);

    private static final Set<String> NOISE =
            Set.of("tl", "try", "aylik", "monthly", "ucreti", "bedeli", "fee", "kdv", "haric", "ayi");
    private static final Map<String, String> HEADINGS = Layout.headings("""
            customer: abone unvani, abone unvan, abone, abone adi, unvan, unvani, musteri, musteri adi, musteri unvani, firma, firma adi, customer, customer name, subscriber, subscriber name, subscriber title, company, company name, name
            site: merkez, sube, lokasyon, tesis, site, site name, location, branch, center, centre
            account_no: hesap no, hesap numarasi, hesap, abone no, abone numarasi, account no, account number, account
            start_date: baglanti tarihi, baslangic tarihi, baslangic, baslama tarihi, start date, start, connection date
            base_price: tl, try, aylik, ucret, aylik ucret, tutar, fiyat, abonelik, base price, base, price, monthly price, monthly fee, amount
            sms_fee: sms
            line_fee: hat, line
            type: takip tipi, takip turu, takip, odeme tipi, odeme turu, odeme sekli, tip, type, payment type, tracking type, billing type, payment method
            card_last4: kart son 4, kart son 4 hane, kart son dort, son 4, card last 4, card last four, card last 4 digits, last 4
            card_holder: kart sahibi, card holder, card holder name, card owner""");

    private final int year;
    private final boolean hasDefaultType;

    SubscriberLayout(int year, boolean hasDefaultType) {
        this.year = year;
        this.hasDefaultType = hasDefaultType;
    }

    static String fieldOf(Month month) {
        return month.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public List<String> fields() {
        return Stream.concat(
                        HEADINGS.values().stream().distinct(),
                        Arrays.stream(Month.values()).map(SubscriberLayout::fieldOf))
                .toList();
    }

    /** A month of another year is not this sheet's. */
    @Override
    public Optional<String> fieldOf(Cell heading) {
        return Layout.keysOf(heading, NOISE)
                .flatMap(key -> Stream.ofNullable(HEADINGS.get(key)))
                .findFirst()
                .or(() -> monthOf(heading)
                        .filter(month -> month.getYear() == year)
                        .map(month -> fieldOf(month.getMonth())));
    }

    @Override
    public List<String> missing(Set<String> found) {
        return Stream.of(CUSTOMER_NAME, START, BASE, TYPE)
                .filter(field -> !found.contains(field) && !(field.equals(TYPE) && hasDefaultType))
                .toList();
    }

    /** OCAK, Jan, Ocak 2027, Oca-27, or a date that Excel has made of one of them. */
    Optional<YearMonth> monthOf(Cell heading) {
        if (heading.kind() == Cell.Kind.DATE) {
            return Optional.of(YearMonth.from(LocalDate.parse(heading.text())));
        }
        int named = TextFolding.words(heading.text()).stream()
                .filter(word -> word.matches("(20)?[1-9]\\d"))
                .findFirst()
                .map(word -> 2000 + Integer.parseInt(word) % 100)
                .orElse(year);
        return Layout.keysOf(heading, NOISE)
                .flatMap(key -> MonthNames.of(key.replaceFirst("\\d\\d$", "")).stream())
                .findFirst()
                .map(month -> YearMonth.of(named, month));
    }
}
