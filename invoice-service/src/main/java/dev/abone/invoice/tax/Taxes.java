package dev.abone.invoice.tax;

import dev.abone.common.db.Sql;
import dev.abone.common.db.Table;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Singleton
public class Taxes {
    static final Table<TaxRule> RULES = Table.of("tax_rule", TaxRule.class);
    static final Table<Exemption> EXEMPTIONS = Table.of("tax_exemption", Exemption.class);

    /** The rules, and some customers' exemptions. */
    public record Book(List<TaxRule> rules, Map<UUID, Exemption> exemptions) {
        public TaxPolicy policyFor(UUID customerId, String country, @Nullable String state, LocalDate day) {
            return TaxPolicy.of(rules, Optional.ofNullable(exemptions.get(customerId)), country, state, day);
        }
    }

    public static Uni<Book> load(Sql sql, Collection<UUID> customerIds) {
        return Uni.combine()
                .all()
                .unis(sql.list(RULES, "active order by id"), sql.byIds(EXEMPTIONS, customerIds))
                .with(Book::new);
    }
}
