package dev.abone.sheets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.regex.Pattern;

/** What a file of tables is, told from its content. Banks name all but the first two .xls. */
public enum SheetFormat {
    CSV,
    XLSX,
    XLS,
    /** The XML spreadsheet of Excel 2003. */
    XML,
    HTML,
    /** A web page that is packed like a mail. */
    MHTML;

    private static final Pattern MARKUP = Pattern.compile("[^\\w<]{0,4096}<");
    private static final Pattern PAGE = Pattern.compile("(?i)<(!doctype html|html|meta|style|div|table)[\\s>]");
    private static final Pattern MAIL = Pattern.compile("(?im)^MIME-Version:");

    public static SheetFormat of(byte[] file) {
        String signature = HexFormat.of().formatHex(file, 0, Math.min(4, file.length));
        if (signature.matches("504b0...")) {
            return XLSX;
        }
        if (signature.equals("d0cf11e0")) {
            return XLS;
        }
        // Whichever the encoding is, these letters show once the zero bytes are gone.
        String start = new String(file, 0, Math.min(file.length, 8192), ISO_8859_1).replace("\0", "");
        if (!MARKUP.matcher(start).lookingAt()) {
            return MAIL.matcher(start).find() ? MHTML : CSV;
        }
        if (start.contains("urn:schemas-microsoft-com:office:spreadsheet") && !start.contains("<html")) {
            return XML;
        }
        return PAGE.matcher(start).find() ? HTML : CSV;
    }
}
