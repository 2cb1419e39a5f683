package dev.abone.invoice.storage;

import dev.abone.invoice.model.company.Company;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.runtime.db.Table;

/** The settings that several features read without a session. Each table has one row, which its repository writes. */
public final class BusinessSettings {
    public static final Table<Company> COMPANY = Table.ofEntity("company", Company.class);
    public static final Table<FiscalSettings> FISCAL = Table.ofEntity("fiscal_settings", FiscalSettings.class);

    private BusinessSettings() {}
}
