package dev.abone.payment.rules.statement.swift;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.abone.payment.rules.statement.file.Counterparty;
import dev.abone.payment.rules.statement.file.WrappedText;
import dev.abone.values.input.Ibans;
import dev.abone.values.input.Limits;
import dev.abone.values.text.TextFolding;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What an entry says in words: its :86:, then the supplementary details of its :61:, then its non-SWIFT field :NS:. */
record MtNarrative(String text, Counterparty party) {
    /** A line holds 65 characters. Some banks count the tag in, and some drop blanks at the end. */
    private static final int FULL_LINE = 60;

    private static final int FULL_SUBFIELD = 27;
    private static final Pattern FIRST_SUBFIELD = Pattern.compile("\\s*+(?:\\d{3}(?=[?>~<^])|(?=\\?[02]0))(.)\\d\\d");
    /** The purpose, the party and the booking text. The higher numbers are the bank's own codes. */
    private static final Pattern NON_SWIFT_TEXT = Pattern.compile("0[1-9]|1[0-7]");

    /** @param incoming whether the money came in, or for a reversal, had come in */
    static MtNarrative of(MtField entry, List<MtField> descriptions, boolean incoming) {
        List<String> lines = linesOf(descriptions, "86").toList();
        String unbroken = String.join("", lines);
        Matcher subfield = FIRST_SUBFIELD.matcher(unbroken);
        MtNarrative main = subfield.lookingAt()
                ? numbered(unbroken.substring(subfield.start(1)), subfield.group(1))
                : new MtNarrative(WrappedText.joined(lines, FULL_LINE), MtCodeWords.party(unbroken, incoming));
        return main.with(entry.lines().subList(1, entry.lines().size()))
                .with(linesOf(descriptions, "NS")
                        .filter(line -> NON_SWIFT_TEXT.matcher(line).lookingAt())
                        .map(line -> line.substring(2))
                        .toList());
    }

    /**
     * With question marks it is the German banks' form, whose numbers have fixed meanings. Under other marks the banks
     * give them meanings of their own, and 31 may be the account's own number.
     */
    private static MtNarrative numbered(String text, String mark) {
        List<String> subfields = Pattern.compile(Pattern.quote(mark) + "(?=\\d\\d)")
                .splitAsStream(text)
                .skip(1)
                .toList();
        if (!mark.equals("?")) {
            return new MtNarrative(
                    WrappedText.joined(
                            subfields.stream().map(one -> one.substring(2)).toList(), FULL_SUBFIELD),
                    Counterparty.UNKNOWN);
        }
        Map<String, List<String>> byNumber = subfields.stream()
                .collect(groupingBy(
                        one -> one.substring(0, 2), TreeMap::new, mapping(one -> one.substring(2), toList())));
        Function<String, String> part = numbers -> WrappedText.joined(
                byNumber.entrySet().stream()
                        .filter(one -> one.getKey().matches(numbers))
                        .flatMap(one -> one.getValue().stream())
                        .toList(),
                FULL_SUBFIELD);
        return new MtNarrative(
                part.apply("00") + " " + part.apply("2.|6[0-5]"),
                new Counterparty(
                        part.apply("3[23]"),
                        Stream.of("31", "38")
                                .map(part)
                                .filter(Ibans::isValid)
                                .findFirst()
                                .orElse("")));
    }

    /** Banks often repeat the supplementary details in :86:, and then they are not added. */
    private MtNarrative with(List<String> lines) {
        String more = WrappedText.joined(lines, FULL_LINE);
        boolean said =
                more.isEmpty() || (more.length() <= Limits.NAME && words(text).contains(words(more)));
        return said ? this : new MtNarrative(text + " " + more, party);
    }

    private static String words(String text) {
        return " " + String.join(" ", TextFolding.words(text)) + " ";
    }

    private static Stream<String> linesOf(List<MtField> fields, String tag) {
        return fields.stream().filter(field -> field.is(tag)).flatMap(field -> field.lines().stream());
    }
}
