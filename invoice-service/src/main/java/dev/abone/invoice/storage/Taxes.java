package dev.abone.invoice.storage;

import dev.abone.invoice.model.tax.Exemption;
import dev.abone.invoice.model.tax.TaxBook;
import dev.abone.invoice.model.tax.TaxRule;
import dev.abone.runtime.db.Sql;
import dev.abone.runtime.db.Table;
import io.smallrye.mutiny.Uni;
import java.util.Collection;
import java.util.UUID;

/** Reads taxes without a session, as every batch of bills does. The repositories write them. */
public final class Taxes {
    public static final Table<TaxRule> RULES = Table.ofEntity("tax_rule", TaxRule.class);
    static final Table<Exemption> EXEMPTIONS = Table.ofEntity("tax_exemption", Exemption.class);

    private Taxes() {}

    public static Uni<TaxBook> load(Sql sql, Collection<UUID> customerIds) {
        return Uni.combine()
                .all()
                .unis(sql.list(RULES, "active order by id"), sql.byIds(EXEMPTIONS, customerIds))
                .with(TaxBook::new);
    }
}
