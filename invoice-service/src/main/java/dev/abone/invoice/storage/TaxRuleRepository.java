package dev.abone.invoice.storage;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.invoice.model.tax.TaxRule;
import jakarta.inject.Singleton;

@Singleton
public class TaxRuleRepository extends AuditedRepository<TaxRule, TaxRuleEntity> {

    TaxRuleRepository(Sessions sessions) {
        super(sessions, Taxes.RULES, TaxRuleEntity::new);
    }
}
