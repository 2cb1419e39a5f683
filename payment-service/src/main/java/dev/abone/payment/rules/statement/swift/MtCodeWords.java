package dev.abone.payment.rules.statement.swift;

import dev.abone.payment.rules.statement.file.Counterparty;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the counterparty in an :86: that is made of code words, such as {@code /ORDP//NAME/Kaya Market/REMI/March}. */
final class MtCodeWords {
    private static final Pattern CODE =
            Pattern.compile("/(?=[A-Z])(ORDP|BENM|CNTP|ULT[BCD]|REMI|NAME|IBAN|BIC|ADDR|ACCT|ID"
                    + "|TRTP|TRCD|[EKPI]REF|MARF|CSID|PURP|RTRN|ISDT|SVCL|OCMT|CHGS|EXCH)(?=/)");
    private static final Pattern CODED_START = Pattern.compile("\\s*+(?:\\d{3})?/[A-Z]{2,8}/");

    private static final Pattern OUTER_SLASHES = Pattern.compile("^/+|/$");
    private static final Set<String> OF_A_NAME = Set.of("ORDP", "BENM", "NAME");
    private static final Set<String> OF_AN_ACCOUNT = Set.of("IBAN", "ACCT");
    private static final int MOST_CODES = 60;

    private MtCodeWords() {}

    /**
     * A name or an IBAN belongs to the party last named. Before any is named, it is the counterparty's. In the payer's own
     * text it is nobody's.
     */
    static Counterparty party(String text, boolean incoming) {
        if (!CODED_START.matcher(text).lookingAt()) {
            return Counterparty.UNKNOWN;
        }
        List<MatchResult> codes = CODE.matcher(text).results().limit(MOST_CODES).toList();
        Map<String, String> found = new HashMap<>();
        boolean theirs = true;
        for (int i = 0; i < codes.size(); i++) {
            String code = codes.get(i).group(1);
            int end = i + 1 < codes.size() ? codes.get(i + 1).start() : text.length();
            String value = text.substring(Math.min(codes.get(i).end() + 1, end), end);
            switch (code) {
                case "CNTP" -> {
                    // Account, BIC, name and town.
                    String[] parts = value.split("/", -1);
                    return new Counterparty(parts.length > 2 ? parts[2] : "", parts[0]);
                }
                case "ORDP", "BENM" -> theirs = code.equals("ORDP") == incoming;
                case "ULTB", "ULTC", "ULTD", "REMI" -> theirs = false;
                default -> {}
            }
            String plain = OUTER_SLASHES.matcher(value).replaceAll("").strip();
            if (theirs && !plain.isEmpty() && (OF_A_NAME.contains(code) || OF_AN_ACCOUNT.contains(code))) {
                found.putIfAbsent(OF_A_NAME.contains(code) ? "NAME" : "IBAN", plain);
            }
        }
        return new Counterparty(found.getOrDefault("NAME", ""), found.getOrDefault("IBAN", ""));
    }
}
