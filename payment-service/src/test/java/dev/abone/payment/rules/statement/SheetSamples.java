package dev.abone.payment.rules.statement;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.sheets.SheetOptions;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The sample files are made up. Their layouts follow what public parsers expect of Turkish banks. */
final class SheetSamples {
    private SheetSamples() {}

    static byte[] file(String name) {
        try (InputStream file = SheetSamples.class.getResourceAsStream("/sheets/" + name)) {
            return file.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static StatementFile read(byte[] file) {
        return StatementFormats.read(file, SheetOptions.NONE, List.of(), null);
    }

    /** A slash between spaces ends a row. */
    static StatementFile read(String rows) {
        return read(bytes(rows));
    }

    static byte[] bytes(String rows) {
        return rows.replace(" / ", "\n").getBytes(UTF_8);
    }

    static String amounts(StatementFile reading) {
        return String.join(
                ", ",
                reading.transfers().stream()
                        .map(transfer -> transfer.amount().toString().replace(" TRY", ""))
                        .toList());
    }

    static List<String> lines(StatementFile reading) {
        return reading.transfers().stream()
                .map(transfer -> transfer.date() + " " + transfer.amount() + " " + transfer.text())
                .toList();
    }
}
