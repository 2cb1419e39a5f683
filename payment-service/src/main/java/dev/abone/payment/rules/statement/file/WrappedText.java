package dev.abone.payment.rules.statement.file;

import java.util.List;
import java.util.regex.Pattern;

/** Puts together a text that a bank has broken into lines, which it does between words and inside them alike. */
public final class WrappedText {
    private static final String INVOICE = "(?i)[iİı]nv[ -]?\\d{6}[ -]?(?:[1-9]\\d{6}|\\d{6})";
    private static final Pattern INVOICE_NUMBER = Pattern.compile(INVOICE + "(?!\\d)");
    private static final Pattern INVOICE_NUMBER_AT_END = Pattern.compile(INVOICE + "$");
    /** More than an invoice number has. */
    private static final int AROUND_A_BREAK = 24;

    private static final int NARROWEST = 27;

    private WrappedText() {}

    /** @param full a line of this length was broken for its length, perhaps inside a word */
    public static String joined(List<String> lines, int full) {
        int width = Math.min(full, evidentWidth(lines));
        StringBuilder text = new StringBuilder();
        boolean inNumber = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = inNumber ? lines.get(i).stripLeading() : lines.get(i);
            String before = line.stripTrailing();
            String after = i + 1 < lines.size() ? lines.get(i + 1).stripLeading() : "";
            String end = before.substring(Math.max(0, before.length() - AROUND_A_BREAK));
            boolean whole = INVOICE_NUMBER_AT_END.matcher(end).find();
            boolean isFull = lines.get(i).length() >= width;
            inNumber = (isFull || !whole) && numberRunsOn(end, after);
            text.append(inNumber ? before : line).append((inNumber || (isFull && !whole)) ? "" : " ");
        }
        return text.toString().strip();
    }

    /** A narrower width than the format's shows where several lines are broken at it and none is longer. */
    private static int evidentWidth(List<String> lines) {
        int longest = lines.stream().mapToInt(String::length).max().orElse(0);
        long reaching = lines.stream()
                .limit(Math.max(0, lines.size() - 1))
                .filter(line -> line.length() == longest)
                .count();
        return (longest >= NARROWEST && reaching > 1) ? longest : Integer.MAX_VALUE;
    }

    private static boolean numberRunsOn(String end, String after) {
        return INVOICE_NUMBER
                .matcher(end + after.substring(0, Math.min(after.length(), AROUND_A_BREAK)))
                .results()
                .anyMatch(number -> number.start() < end.length() && number.end() > end.length());
    }
}
