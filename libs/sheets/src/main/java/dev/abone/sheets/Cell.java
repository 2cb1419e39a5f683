package dev.abone.sheets;

import dev.abone.values.input.CardNumbers;
import dev.abone.values.input.Limits;
import java.util.regex.Pattern;

/**
 * @param text as it would be typed, without stray spaces and control characters; a number's has a point, and a date's is ISO
 * @param spaceBefore whether a space stood before it, which tells where a wrapped text was cut
 */
public record Cell(String text, Kind kind, boolean spaceBefore, boolean spaceAfter) {
    public static final Cell EMPTY = new Cell("", Kind.TEXT);

    private static final Pattern INVISIBLE =
            Pattern.compile("\\e\\[[0-9;]*m|[\\u200b\\u200e\\u200f\\u202a-\\u202e\\ufeff\\u00ad]");
    private static final Pattern SPACES = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"");

    /** Only a workbook says that a cell is more than text. */
    public enum Kind {
        TEXT,
        NUMBER,
        DATE,
        /** A formula that was saved without its value. */
        UNCOMPUTED
    }

    public Cell(String text, Kind kind) {
        this(text, kind, false, false);
    }

    public static Cell of(String raw) {
        if (raw.isEmpty()) {
            return EMPTY;
        }
        String text = raw.chars().allMatch(c -> c > ' ' && c < 0x7f)
                ? raw
                : SPACES.matcher(INVISIBLE
                                .matcher(java.text.Normalizer.normalize(raw, java.text.Normalizer.Form.NFC))
                                .replaceAll(""))
                        .replaceAll(" ")
                        .strip();
        return new Cell(
                text.startsWith("=\"") ? KEPT_AS_TEXT.matcher(text).replaceFirst("$1") : text,
                Kind.TEXT,
                raw.startsWith(" "),
                raw.endsWith(" "));
    }

    public boolean isEmpty() {
        return text.isEmpty() && kind != Kind.UNCOMPUTED;
    }

    /** For a message. A card's number is never echoed. */
    public String quoted() {
        String shown = CardNumbers.masked(text);
        return "\""
                + (shown.codePointCount(0, shown.length()) > Limits.CODE
                        ? shown.substring(0, shown.offsetByCodePoints(0, Limits.CODE)) + "..."
                        : shown)
                + "\"";
    }
}
