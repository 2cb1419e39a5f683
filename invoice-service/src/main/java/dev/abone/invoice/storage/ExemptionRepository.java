package dev.abone.invoice.storage;

import dev.abone.entities.AuditedRepository;
import dev.abone.entities.Sessions;
import dev.abone.invoice.model.tax.Exemption;
import dev.abone.runtime.db.Tx;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.UUID;

@Singleton
public class ExemptionRepository extends AuditedRepository<Exemption, ExemptionEntity> {

    ExemptionRepository(Sessions sessions) {
        super(sessions, Taxes.EXEMPTIONS, ExemptionEntity::new);
    }

    /** Replaces the one that the customer had. The caller holds the customer's lock. */
    public Uni<Exemption> put(Tx tx, Exemption exemption) {
        return lookUp(tx, exemption.id())
                .chain(before -> before.isEmpty()
                        ? create(tx, exemption, "tax_exemption.created")
                        : change(tx, before.get(), exemption, "tax_exemption.updated"));
    }

    /** With no audit row, which would keep what is being erased. */
    public Uni<Void> erase(Tx tx, UUID customerId) {
        return on(tx, () -> delete("id", customerId)).replaceWithVoid();
    }
}
