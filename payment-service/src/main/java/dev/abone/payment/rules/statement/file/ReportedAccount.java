package dev.abone.payment.rules.statement.file;

import dev.abone.values.input.Ibans;
import dev.abone.values.input.Limits;
import dev.abone.values.problem.Problem;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The account that a statement is of, as the bank wrote it, and the IBAN in that. */
public record ReportedAccount(String written, @Nullable String iban) {
    public static final ReportedAccount UNNAMED = new ReportedAccount("", null);

    private static final Pattern IBAN_AHEAD = Pattern.compile("(?=([A-Z]{2}\\d\\d[A-Z\\d]{11,33}))");
    private static final int MOST_CANDIDATES = 4;

    /** A bank's code may stand before the IBAN, and a currency after it. */
    public static ReportedAccount of(String place, String text) {
        String written = text.strip().replaceAll("\\s+", " ");
        if (written.length() > Limits.NAME) {
            throw Problem.invalid(place, "names an account of more than " + Limits.NAME + " characters");
        }
        return new ReportedAccount(
                written,
                IBAN_AHEAD
                        .matcher(compact(written))
                        .results()
                        .limit(MOST_CANDIDATES)
                        .flatMap(found ->
                                Stream.of(found.group(1), found.group(1).replaceFirst("([A-Z]{3}|TL)$", "")))
                        .distinct()
                        .filter(Ibans::isValid)
                        .findFirst()
                        .orElse(null));
    }

    public boolean has(String otherIban) {
        return compact(otherIban).equals(iban);
    }

    /** The account's own IBAN is never its counterparty's. */
    @Nullable
    public String unlessOwn(String otherIban) {
        return has(otherIban) ? null : otherIban;
    }

    private static String compact(String text) {
        return text.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT);
    }
}
