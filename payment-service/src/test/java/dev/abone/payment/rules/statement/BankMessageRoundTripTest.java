package dev.abone.payment.rules.statement;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.abone.payment.model.bank.BankStatement;
import dev.abone.payment.model.bank.Transfer;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.values.money.Money;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Known transfers, written as each standard says, come back in every field. */
class BankMessageRoundTripTest {
    private static final long SEED = 20022;

    @ParameterizedTest
    @EnumSource(names = {"MT940", "MT942", "CAMT052", "CAMT053", "CAMT054"})
    void whatIsWrittenIsRead(BankStatement.Format format) {
        Random random = new Random(SEED);
        for (int round = 0; round < 200; round++) {
            List<KnownStatement> known = KnownStatement.some(random);
            String file = switch (format) {
                case CAMT052 -> camt(known, "BkToCstmrAcctRpt", "Rpt", random);
                case CAMT053 -> camt(known, "BkToCstmrStmt", "Stmt", random);
                case CAMT054 -> camt(known, "BkToCstmrDbtCdtNtfctn", "Ntfctn", random);
                default ->
                    known.stream()
                            .map(one -> swift(one, format == BankStatement.Format.MT942, random))
                            .collect(joining());
            };
            StatementFile reading = BankMessages.read(file);
            assertThat(reading.transfers())
                    .as("Seed %d, round %d:%n%s", SEED, round, file)
                    .isEqualTo(known.stream()
                            .flatMap(one -> one.transfers().stream())
                            .toList());
            assertThat(reading.format()).isEqualTo(format);
            assertThat(reading.ownIbans())
                    .hasSameElementsAs(known.stream().map(KnownStatement::iban).toList());
            assertThat(reading.warnings()).as(file).isEmpty();
            assertThat(reading.skipped()).isEmpty();
        }
    }

    private static String swift(KnownStatement known, boolean interim, Random random) {
        String fields = ":20:R\n:25:" + known.iban() + "\n:28C:1/1\n"
                + (interim
                        ? ":34F:" + known.opening().currency() + "0,\n:13D:2803051200+0300\n"
                        : swiftBalance("60F", known.opening()))
                + known.transfers().stream()
                        .map(BankMessageRoundTripTest::swiftEntry)
                        .collect(joining())
                + (interim
                        ? swiftTotal("90D", known, -1) + swiftTotal("90C", known, 1)
                        : swiftBalance("62F", known.closing()));
        String message = random.nextBoolean() ? "{1:F01TGBATRISAXXX0000000000}{4:\n" + fields + "-}" : fields + "-\n";
        return random.nextBoolean() ? message.replace("\n", "\r\n") : message;
    }

    private static String swiftEntry(Transfer transfer) {
        String mark = transfer.amount().isPositive()
                ? (transfer.reversal() ? "RD" : "C")
                : (transfer.reversal() ? "RC" : "D");
        String information = "166" + subfields(20, transfer.text()) + "?31"
                + requireNonNullElse(transfer.payerIban(), "") + subfields(32, requireNonNull(transfer.payerName()));
        return ":61:"
                + requireNonNull(transfer.valueDate())
                        .format(DateTimeFormatter.BASIC_ISO_DATE)
                        .substring(2)
                + transfer.date().format(DateTimeFormatter.BASIC_ISO_DATE).substring(4)
                + mark + swiftAmount(transfer.amount()) + "NTRFNONREF//" + transfer.reference()
                + "\n:86:" + String.join("\n", cut(information, 65)) + "\n";
    }

    private static String subfields(int first, String text) {
        List<String> parts = cut(text, 27);
        return IntStream.range(0, parts.size())
                .mapToObj(i -> "?" + (first + i) + parts.get(i))
                .collect(joining());
    }

    private static String swiftBalance(String tag, Money balance) {
        return ":" + tag + ":" + (balance.signum() < 0 ? "D" : "C") + "280305" + balance.currency()
                + swiftAmount(balance) + "\n";
    }

    private static String swiftTotal(String tag, KnownStatement known, int sign) {
        List<Transfer> side = known.transfers().stream()
                .filter(one -> one.amount().signum() == sign)
                .toList();
        Money sum = Money.sum(known.opening().currency(), side, Transfer::amount);
        return ":" + tag + ":" + side.size() + sum.currency() + swiftAmount(sum) + "\n";
    }

    private static String swiftAmount(Money amount) {
        String plain = amount.amount().abs().stripTrailingZeros().toPlainString();
        return plain.contains(".") ? plain.replace('.', ',') : plain + ",";
    }

    private static String camt(List<KnownStatement> known, String message, String statement, Random random) {
        boolean version8 = random.nextBoolean();
        return tag(
                "Document",
                tag(
                        message,
                        known.stream()
                                .map(one -> tag(
                                        statement,
                                        tag("Acct/Id/IBAN", one.iban())
                                                + tag("Bal", tag("Tp/CdOrPrtry/Cd", "OPBD") + camtAmount(one.opening()))
                                                + tag("Bal", tag("Tp/CdOrPrtry/Cd", "CLBD") + camtAmount(one.closing()))
                                                + one.transfers().stream()
                                                        .map(transfer -> camtEntry(transfer, version8))
                                                        .collect(joining())))
                                .collect(joining())));
    }

    private static String camtEntry(Transfer transfer, boolean version8) {
        String role = transfer.amount().isPositive() != transfer.reversal() ? "Dbtr" : "Cdtr";
        String parties = tag(
                        role + (version8 ? "/Pty/Nm" : "/Nm"),
                        requireNonNull(transfer.payerName()).replace("&", "&amp;"))
                + (transfer.payerIban() == null ? "" : tag(role + "Acct/Id/IBAN", transfer.payerIban()));
        String remittance = cut(transfer.text(), 140).stream()
                .map(line -> tag("Ustrd", line.replace("&", "&amp;")))
                .collect(joining());
        return tag(
                "Ntry",
                camtAmount(transfer.amount())
                        + tag("RvslInd", String.valueOf(transfer.reversal()))
                        + tag(version8 ? "Sts/Cd" : "Sts", "BOOK")
                        + (version8
                                ? tag("BookgDt/DtTm", transfer.date() + "T00:30:00+03:00")
                                : tag("BookgDt/Dt", transfer.date().toString()))
                        + tag("ValDt/Dt", String.valueOf(transfer.valueDate()))
                        + tag("AcctSvcrRef", requireNonNull(transfer.reference()))
                        + tag("NtryDtls/TxDtls", tag("RltdPties", parties) + tag("RmtInf", remittance)));
    }

    private static String camtAmount(Money amount) {
        return "<Amt Ccy='" + amount.currency() + "'>" + amount.amount().abs().toPlainString() + "</Amt>"
                + tag("CdtDbtInd", amount.signum() < 0 ? "DBIT" : "CRDT");
    }

    private static String tag(String path, String content) {
        String[] names = path.split("/", 2);
        return "<" + names[0] + ">" + (names.length == 1 ? content : tag(names[1], content)) + "</" + names[0] + ">\n";
    }

    private static List<String> cut(String text, int width) {
        return IntStream.iterate(0, start -> start < text.length(), start -> start + width)
                .mapToObj(start -> text.substring(start, Math.min(text.length(), start + width)))
                .toList();
    }
}
