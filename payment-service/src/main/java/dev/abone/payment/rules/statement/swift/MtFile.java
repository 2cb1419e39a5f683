package dev.abone.payment.rules.statement.swift;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.rules.statement.file.AccountReports;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.values.input.Encodings;
import dev.abone.values.problem.Problem;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** SWIFT's statement MT940 and its interim report MT942. */
public final class MtFile {
    private static final int START = 8192;
    private static final String LINE_START = "(?:^|\\{4:)[ \\t\\x01-\\x03\\x1a\\x80-\\xff]{0,16}";
    private static final Pattern HEAD = Pattern.compile("(?m)" + LINE_START + ":(?:20|25P?):");
    private static final Pattern BODY = Pattern.compile("(?m)" + LINE_START + ":(?:60[FM]?|61|34F|13D):");
    private static final String FALLBACK_ENCODING = "windows-1254";

    private MtFile() {}

    /** The tags are ASCII, so they show in every encoding that can be told, once the zero bytes are gone. */
    public static boolean isOne(byte[] file, @Nullable String encoding) {
        String start = Encodings.of(file, encoding == null ? ISO_8859_1.name() : encoding)
                .start(START)
                .replace("\0", "");
        return HEAD.matcher(start).find() && BODY.matcher(start).find();
    }

    /** Dates and amounts are right in any code page, so a file is not refused for its letters. */
    public static StatementFile read(byte[] file, @Nullable String encoding) {
        Encodings text;
        try {
            text = Encodings.of(file, encoding);
        } catch (Problem untold) {
            StatementFile reading = read(Encodings.of(file, FALLBACK_ENCODING));
            reading.warn("The file is neither Unicode nor Turkish, so accented letters may be wrong: "
                    + "name its encoding to have them right.");
            return reading;
        }
        return read(text);
    }

    private static StatementFile read(Encodings text) {
        List<MtStatement> statements = MtStatement.allOf(MtFields.in(text.reader()));
        if (statements.isEmpty()) {
            throw Problem.invalid("file", "has SWIFT's tags, but no MT940 or MT942 statement");
        }
        StatementFile reading = new StatementFile(
                statements.stream().allMatch(MtStatement::isInterim)
                        ? BankStatement.Format.MT942
                        : BankStatement.Format.MT940);
        AccountReports.enter(
                reading,
                statements.stream().map(statement -> statement.report(reading)).toList());
        return reading;
    }
}
