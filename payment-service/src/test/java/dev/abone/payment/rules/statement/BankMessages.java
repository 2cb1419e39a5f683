package dev.abone.payment.rules.statement;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.sheets.Remark;
import dev.abone.sheets.SheetOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** SWIFT and camt files, read as an upload is. */
final class BankMessages {
    static final String OWN_IBAN = "TR330006100519786457841326";
    static final String PAYERS_IBAN = "DE89370400440532013000";

    private BankMessages() {}

    static StatementFile read(byte[] file) {
        return StatementFormats.read(file, SheetOptions.NONE, List.of(), null);
    }

    static StatementFile read(String file) {
        return read(file.getBytes(UTF_8));
    }

    static String sample(String name) {
        try (InputStream in = requireNonNull(BankMessages.class.getResourceAsStream("/bank-messages/" + name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Date, amount and text. */
    static List<String> lines(StatementFile reading) {
        return reading.transfers().stream()
                .map(transfer -> (transfer.date() + " " + transfer.amount() + " " + transfer.text()).strip())
                .toList();
    }

    static List<String> skipped(StatementFile reading) {
        return reading.skipped().stream().map(Remark::message).toList();
    }
}
