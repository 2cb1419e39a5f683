package dev.abone.values.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text as people mean it: without case, accents or punctuation. "IŞIK Gıda" and "isik gida" fold alike. */
public final class TextFolding {
    private static final Pattern MARKS = Pattern.compile("\\p{M}+");
    private static final Pattern NO_LETTER = Pattern.compile("[^\\p{L}\\p{N}]+");

    private TextFolding() {}

    /** Without case and accents, but with its spaces and punctuation. */
    public static String plain(String text) {
        return MARKS.matcher(java.text.Normalizer.normalize(text, java.text.Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace('ı', 'i');
    }

    public static List<String> words(String text) {
        return NO_LETTER
                .splitAsStream(plain(text))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** The words, run together. */
    public static String key(String text) {
        return String.join("", words(text));
    }
}
