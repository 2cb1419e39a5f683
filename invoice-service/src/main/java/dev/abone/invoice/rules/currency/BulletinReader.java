package dev.abone.invoice.rules.currency;

import dev.abone.invoice.model.currency.Bulletin;
import dev.abone.invoice.model.currency.RateSource;
import dev.abone.values.input.Xml;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.w3c.dom.Element;

/** Reads the XML of the Turkish central bank and of the ECB, and tells which it is from the content. */
public final class BulletinReader {
    private static final Pattern RATE = Pattern.compile("\\d{1,12}(\\.\\d{1,12})?");
    private static final DateTimeFormatter TURKISH_DATE =
            DateTimeFormatter.ofPattern("dd.MM.uuuu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);

    private BulletinReader() {}

    public static List<Bulletin> read(byte[] file) {
        Element root = Xml.parse(file);
        List<Bulletin> bulletins = root.getLocalName().equals("Tarih_Date")
                ? List.of(turkish(root))
                : Xml.all(root, "Cube").stream()
                        .filter(cube -> cube.hasAttribute("time"))
                        .map(BulletinReader::european)
                        .toList();
        if (bulletins.isEmpty()
                || bulletins.stream().anyMatch(bulletin -> bulletin.worth().size() < 2)) {
            throw Problem.invalid("file", "holds no exchange rates of the Turkish central bank or the ECB");
        }
        return bulletins;
    }

    /** A rate is lira per {@code Unit} units, and may be empty. */
    private static Bulletin turkish(Element root) {
        Map<String, BigDecimal> inLira = new HashMap<>(Map.of("TRY", BigDecimal.ONE));
        for (Element currency : Xml.all(root, "Currency")) {
            String code = currency.getAttribute("CurrencyCode").strip();
            String buying = Xml.text(currency, "ForexBuying");
            if (!buying.isEmpty()) {
                inLira.put(
                        code,
                        number(code, buying).divide(number(code, Xml.text(currency, "Unit")), MathContext.DECIMAL128));
            }
        }
        return new Bulletin(RateSource.TCMB, date(root.getAttribute("Tarih"), TURKISH_DATE), inLira);
    }

    /** A rate is units per euro: the other way round. */
    private static Bulletin european(Element day) {
        Map<String, BigDecimal> inEuro = new HashMap<>(Map.of("EUR", BigDecimal.ONE));
        for (Element cube : Xml.all(day, "Cube")) {
            String code = cube.getAttribute("currency").strip();
            inEuro.put(
                    code,
                    BigDecimal.ONE.divide(number(code, cube.getAttribute("rate").strip()), MathContext.DECIMAL128));
        }
        return new Bulletin(RateSource.ECB, date(day.getAttribute("time"), DateTimeFormatter.ISO_LOCAL_DATE), inEuro);
    }

    private static BigDecimal number(String code, String text) {
        if (!RATE.matcher(text).matches() || new BigDecimal(text).signum() == 0) {
            throw Problem.invalid(
                    "file", "has a rate or unit for " + code + " that is not a positive number with a decimal point");
        }
        return new BigDecimal(text);
    }

    private static LocalDate date(String text, DateTimeFormatter format) {
        try {
            LocalDate date = LocalDate.parse(text.strip(), format);
            if (date.getYear() >= 1900 && date.getYear() < 2200) {
                return date;
            }
        } catch (DateTimeParseException e) {
            // Refused below, with a date that is out of range.
        }
        throw Problem.invalid("file", "has a date that is not real, or not written as the bank writes it");
    }
}
