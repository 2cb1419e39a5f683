package dev.abone.payment.rules.statement.camt;

import dev.abone.payment.rules.statement.file.BankDays;
import dev.abone.runtime.input.Scalars;
import dev.abone.values.input.Xml;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** An element of a camt message, with its place for errors. Versions keep one thing under several paths. */
record CamtElement(Element element, String place) {
    private static final Pattern AMOUNT = Pattern.compile("\\+?(?:\\d{1,30}(?:\\.\\d{0,30})?|\\.\\d{1,30})");
    private static final Pattern DAY = Pattern.compile("((?:19|20|21)\\d\\d)-(\\d\\d)-(\\d\\d)");

    List<CamtElement> all(String... paths) {
        return Stream.of(paths)
                .flatMap(path -> Xml.at(element, path).stream())
                .map(found -> new CamtElement(found, place))
                .toList();
    }

    /** With their blanks. */
    List<String> texts(String... paths) {
        return all(paths).stream()
                .map(found -> found.element().getTextContent())
                .filter(text -> !text.isBlank())
                .toList();
    }

    /** The first, or empty. */
    String text(String... paths) {
        return texts(paths).stream().findFirst().orElse("").strip();
    }

    boolean isCredit() {
        String mark = text("CdtDbtInd");
        if (!mark.equals("CRDT") && !mark.equals("DBIT")) {
            throw Problem.invalid(place + ", CdtDbtInd", "must be CRDT or DBIT");
        }
        return mark.equals("CRDT");
    }

    /** Its {@code Amt}, negative for a debit. */
    Money signedAmount() {
        Money amount = all("Amt").stream()
                .findFirst()
                .orElseThrow(() -> Problem.invalid(place, "has no amount"))
                .asMoney();
        return isCredit() ? amount : amount.negate();
    }

    Money asMoney() {
        String number = element.getTextContent().strip();
        if (!AMOUNT.matcher(number).matches()) {
            throw Problem.invalid(place + ", Amt", "must be a number without a sign, such as 1250.00");
        }
        return Money.given(
                place + ", Amt",
                new BigDecimal(number),
                Scalars.given(place + ", Ccy", Currency.class, element.getAttribute("Ccy")));
    }

    /** Of a date or a time, the day as it is written. */
    Optional<LocalDate> day(String path) {
        String text = text(path);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Matcher day = DAY.matcher(text);
        if (!day.lookingAt()) {
            throw Problem.invalid(place + ", " + path, "must be a date from 1900 to 2199, written as YYYY-MM-DD");
        }
        return Optional.of(
                BankDays.of(place + ", " + path, Integer.parseInt(day.group(1)), day.group(2) + day.group(3)));
    }

    Optional<LocalDate> dayIfReadable(String path) {
        return ifReadable(() -> day(path)).flatMap(day -> day);
    }

    /** For what a statement can do without. */
    static <T> Optional<T> ifReadable(Supplier<T> value) {
        try {
            return Optional.of(value.get());
        } catch (Problem unreadable) {
            return Optional.empty();
        }
    }
}
