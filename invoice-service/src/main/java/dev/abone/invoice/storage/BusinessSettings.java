package dev.abone.invoice.storage;

import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import java.util.function.UnaryOperator;

/** The settings that several features read. Each table has one row. */
public final class BusinessSettings {
    public static final Table<Company> COMPANY = Table.of("company", Company.class);
    public static final Table<FiscalSettings> FISCAL = Table.of("fiscal_settings", FiscalSettings.class);

    private BusinessSettings() {}

    public static Uni<Company> changeCompany(Tx tx, UnaryOperator<Company> edit) {
        return tx.lockOnly(COMPANY)
                .map(company -> tx.change(COMPANY, company, edit.apply(company), "settings.updated"));
    }
}
