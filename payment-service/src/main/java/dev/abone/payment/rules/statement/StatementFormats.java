package dev.abone.payment.rules.statement;

import dev.abone.payment.rules.statement.camt.CamtFile;
import dev.abone.payment.rules.statement.file.StatementFile;
import dev.abone.payment.rules.statement.sheet.BankSheet;
import dev.abone.payment.rules.statement.swift.MtFile;
import dev.abone.sheets.ColumnMapping;
import dev.abone.sheets.SheetOptions;
import dev.abone.sheets.Sheets;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a statement in any format. */
public final class StatementFormats {
    private StatementFormats() {}

    /** The format is told from the content. */
    public static StatementFile read(
            byte[] file, SheetOptions options, List<ColumnMapping> savedMappings, @Nullable Currency currency) {
        if (!Sheets.isWorkbook(file)) {
            if (CamtFile.isOne(file)) {
                return CamtFile.read(file);
            }
            if (MtFile.isOne(file, options.encoding())) {
                return MtFile.read(file, options.encoding());
            }
        }
        return BankSheet.read(file, options, savedMappings, currency);
    }
}
