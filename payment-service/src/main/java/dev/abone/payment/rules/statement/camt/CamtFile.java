package dev.abone.payment.rules.statement.camt;

import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.rules.statement.file.AccountReport;
import dev.abone.payment.rules.statement.file.AccountReports;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.values.input.Limits;
import dev.abone.values.input.Xml;
import dev.abone.values.problem.Problem;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.w3c.dom.Element;

/** ISO 20022's reports to a bank's customer. They are read by their elements' names, so in any version and any envelope. */
public final class CamtFile {
    /** It is read whole, into some ten times its size. */
    static final int MOST_BYTES = Limits.FILE_BYTES;

    private static final int START = 8192;
    private static final String MESSAGE = "BkToCstmr";
    private static final Pattern FIRST_TAGS = Pattern.compile("(?s)[^\\w<]*+<.*" + MESSAGE);

    private enum Kind {
        STATEMENT("Stmt", BankStatement.Format.CAMT053),
        REPORT("Rpt", BankStatement.Format.CAMT052),
        NOTIFICATION("Ntfctn", BankStatement.Format.CAMT054);

        private final String element;
        private final BankStatement.Format format;

        Kind(String element, BankStatement.Format format) {
            this.element = element;
            this.format = format;
        }
    }

    private record Found(Kind kind, Element element) {}

    private CamtFile() {}

    /** XML says its own encoding. Whichever that is, these letters show once the zero bytes are gone. */
    public static boolean isOne(byte[] file) {
        String start = new String(file, 0, Math.min(file.length, START), StandardCharsets.ISO_8859_1);
        return FIRST_TAGS.matcher(start.replace("\0", "")).lookingAt();
    }

    public static StatementFile read(byte[] file) {
        if (file.length > MOST_BYTES) {
            throw Problem.tooLarge(MOST_BYTES);
        }
        Element root = Xml.parse(file);
        List<Found> statements = statementsIn(root);
        Optional<LocalDate> sent = Xml.all(root, "GrpHdr").stream()
                .findFirst()
                .flatMap(header -> new CamtElement(header, "GrpHdr").dayIfReadable("CreDtTm"));
        StatementFile reading = new StatementFile(statements.get(0).kind().format);
        List<AccountReport> reports = new ArrayList<>();
        for (Found found : statements) {
            reports.add(new CamtStatement(reading, reports.size() + 1, found.element(), sent)
                    .report(found.kind() != Kind.STATEMENT));
        }
        AccountReports.enter(reading, reports);
        return reading;
    }

    private static List<Found> statementsIn(Element root) {
        int entries = Xml.all(root, "Ntry").size();
        AccountReports.requireFew(entries, "entries");
        List<Found> statements = Stream.of(Kind.values())
                .flatMap(kind -> Xml.all(root, kind.element).stream().map(element -> new Found(kind, element)))
                .filter(found -> found.element().getParentNode().getLocalName().startsWith(MESSAGE))
                .toList();
        if (statements.isEmpty()) {
            throw Problem.invalid("file", "is XML without a camt.052, camt.053 or camt.054 statement");
        }
        AccountReports.requireFew(statements.size(), "statements");
        int inStatements = statements.stream()
                .mapToInt(found -> Xml.at(found.element(), "Ntry").size())
                .sum();
        if (inStatements != entries) {
            throw Problem.invalid("file", "has an entry (Ntry) that does not stand directly in a statement");
        }
        return statements;
    }
}
