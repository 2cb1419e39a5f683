package dev.abone.payment.rules.matching;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import dev.abone.contracts.peer.InvoiceClues;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.model.bank.TransferBuilder;
import dev.abone.values.money.Money;
import dev.abone.values.text.TextFolding;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.iban4j.CountryCode;
import org.iban4j.Iban;

/**
 * Customers of an alarm company, and the transfers that they make. It is hard on purpose: six prices, numbers given out in turn, account
 * numbers that are also postcodes, and few enough names that many are shared.
 */
final class Town {
    private static final List<String> FIRST_NAMES = words("""
            Ahmet Mehmet Mustafa Ali Hüseyin Hasan İbrahim İsmail Osman Yusuf Murat Ömer Kemal Orhan Emre Burak Can Deniz Serkan Cem
            Fatma Ayşe Emine Hatice Zeynep Elif Meryem Şerife Sultan Zehra Merve Özlem Esra Derya Eylül Nisan Selin Gül Pınar Çiğdem""");
    private static final List<String> SURNAMES = words("""
            Yılmaz Kaya Demir Şahin Çelik Yıldız Yıldırım Öztürk Aydın Özdemir Arslan Doğan Kılıç Aslan Çetin Kara Koç Kurt Özkan Şimşek
            Polat Özcan Korkmaz Çakır Erdoğan Yavuz Acar Şen Aktaş Güler Yalçın Güneş Bozkurt Bulut Keskin Ünal Turan Özer Işık Kaplan
            Avcı Sarı Tekin Taş Köse Yüksel Ateş Aksoy Erdem Coşkun Ekinci Uçar Kocaman Toprak Duman Karaca Sezer Akın Tunç Başaran""");
    private static final List<String> TRADES =
            words("Market Eczanesi Kuyumculuk Tekstil Gıda Optik Kırtasiye Nakliyat İnşaat Fırını Oto Mobilya");
    private static final List<String> PRICES = words("450.00 500.00 598.80 600.00 750.00 1198.80");
    private static final List<String> MONTHS = words("OCAK ŞUBAT MART NİSAN MAYIS HAZİRAN TEMMUZ AĞUSTOS");
    private static final Locale TURKISH = Locale.forLanguageTag("tr");

    /** Who sends a customer's money: they themselves, or always the same relative. */
    record Household(
            Office.Customer customer,
            String price,
            String sender,
            String senderTaxNumber,
            String iban,
            List<InvoiceClues.Found> invoices) {}

    /**
     * @param payer null for a stranger's money
     * @param numbered whether the payer typed an invoice or account number, rightly or not
     */
    record Sent(Transfer transfer, Household payer, List<InvoiceClues.Found> meant, boolean numbered) {}

    private final Random dice;
    private final Office office;
    private final List<Household> households = new ArrayList<>();

    Town(long seed, int customers, Office office) {
        this.dice = new Random(seed);
        this.office = office;
        for (int i = 0; i < customers; i++) {
            households.add(household(i));
        }
    }

    /** Invoices everyone, and gives the month's transfers. One in eight pays later, and strangers send money too. */
    List<Sent> month(int month) {
        List<Sent> sent = new ArrayList<>();
        households.forEach(
                household -> household.invoices().add(office.invoice(household.customer(), month, household.price())));
        for (Household household : households) {
            if (chance(88)) {
                sent.add(payment(household, month));
            }
            if (chance(6)) {
                sent.add(new Sent(
                        transfer(month, written(person()) + " " + noise(month), Office.lira(one(PRICES))),
                        null,
                        List.of(),
                        false));
            }
        }
        sent.sort(comparing(some -> some.transfer().date()));
        return sent;
    }

    private Household household(int i) {
        String surname = one(SURNAMES);
        int kind = dice.nextInt(10);
        String name = kind < 5
                ? one(FIRST_NAMES) + " " + surname
                : kind < 9
                        ? surname + " " + one(TRADES) + one(List.of("", " Ltd. Şti.", " San. ve Tic. A.Ş."))
                        : surname + " Sitesi " + one(List.of("A", "B", "C")) + " Blok";
        String taxNumber = digits(10);
        Office.Customer customer =
                office.customer(name, taxNumber, i % 2 == 0 ? "K-" + (1001 + i / 2) : String.valueOf(34001 + i / 2));
        boolean relative = chance(15);
        String sender = relative ? one(FIRST_NAMES) + " " + (chance(60) ? surname : one(SURNAMES)) : name;
        String iban = new Iban.Builder()
                .countryCode(CountryCode.TR)
                .bankCode("00062")
                .nationalCheckDigit("0")
                .accountNumber(digits(16))
                .build()
                .toString();
        return new Household(customer, one(PRICES), sender, relative ? digits(11) : taxNumber, iban, new ArrayList<>());
    }

    private Sent payment(Household household, int month) {
        List<InvoiceClues.Found> open = household.invoices().stream()
                .filter(invoice -> office.owed(invoice).isPositive())
                .toList();
        List<InvoiceClues.Found> meant = chance(70) ? open : open.subList(0, 1);
        Money owed = Money.sum(Currency.getInstance("TRY"), meant, office::owed);
        Money amount = chance(8)
                ? new Money(owed.amount().setScale(-2, RoundingMode.UP).setScale(2), owed.currency())
                : owed;
        int naming = dice.nextInt(100);
        String number = naming < 40
                ? meant.stream().map(invoice -> typed(invoice.number())).collect(joining(" "))
                : naming < 75
                        ? one(List.of("", "", "ABONE NO ", "ABONE "))
                                + typed(household.customer().account())
                        : "";
        String text = String.join(
                " ",
                one(List.of("FAST", "GELEN EFT", "HAVALE", "")),
                written(household.sender()),
                chance(35) ? household.iban() : "",
                chance(12) ? "VKN/TCKN " + household.senderTaxNumber() : "",
                number,
                chance(25) ? MONTHS.get(meant.get(0).periodStart().getMonthValue() - 1) : "",
                chance(45) ? noise(month) : "");
        return new Sent(transfer(month, text, amount), household, meant, !number.isEmpty());
    }

    private Transfer transfer(int month, String text, Money amount) {
        return TransferBuilder.builder()
                .date(LocalDate.of(2027, month, 1 + dice.nextInt(27)))
                .text(text)
                .amount(amount)
                .reference("F" + digits(8))
                .build();
    }

    /** One number in twenty has a wrong digit, or two swapped, among its last four. */
    private String typed(String number) {
        char[] typed = number.toCharArray();
        if (chance(5)) {
            int at = typed.length - 1 - dice.nextInt(3);
            char before = typed[at];
            if (chance(70)) {
                typed[at] = (char) ('0' + (before - '0' + 1 + dice.nextInt(9)) % 10);
            } else {
                typed[at] = typed[at - 1];
                typed[at - 1] = before;
            }
        }
        return new String(typed).replace("-", one(List.of("-", "-", "-", " ", "")));
    }

    /** As banks give a name: in capitals, at times without Turkish letters, cut short, turned round, or with a letter lost. */
    private String written(String name) {
        String written = chance(40) ? TextFolding.plain(name).toUpperCase(Locale.ROOT) : name.toUpperCase(TURKISH);
        int way = dice.nextInt(100);
        if (way < 8) {
            return written.substring(0, Math.min(written.length(), 12));
        }
        if (way < 14) {
            return written.replaceFirst("^(\\S+) (\\S+)$", "$2 $1");
        }
        return way < 18
                ? new StringBuilder(written)
                        .deleteCharAt(1 + dice.nextInt(written.length() - 1))
                        .toString()
                : written;
    }

    private String noise(int month) {
        return one(List.of(
                "MODA CAD " + (34001 + dice.nextInt(900)) + " KADIKÖY",
                "SORGU NO " + digits(5 + dice.nextInt(6)),
                String.valueOf(34001 + dice.nextInt(900)),
                month + "/2027",
                "0" + (1 + dice.nextInt(9)) + ".0" + month + ".2027",
                "TEL 05" + digits(9),
                "ALARM İZLEME BEDELİ",
                "KAT 3 DAİRE " + (1 + dice.nextInt(200))));
    }

    private String person() {
        return one(FIRST_NAMES) + " " + one(SURNAMES);
    }

    private String digits(int count) {
        return dice.ints(count, 0, 10).mapToObj(String::valueOf).collect(joining());
    }

    private boolean chance(int percent) {
        return dice.nextInt(100) < percent;
    }

    private String one(List<String> some) {
        return some.get(dice.nextInt(some.size()));
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }
}
