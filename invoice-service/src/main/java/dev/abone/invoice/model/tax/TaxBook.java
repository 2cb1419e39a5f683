package dev.abone.invoice.model.tax;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The rules, and some customers' exemptions. */
public record TaxBook(List<TaxRule> rules, Map<UUID, Exemption> exemptions) {
    public TaxPolicy policyFor(UUID customerId, String country, @Nullable String state, LocalDate day) {
        return TaxPolicy.of(rules, Optional.ofNullable(exemptions.get(customerId)), country, state, day);
    }
}
