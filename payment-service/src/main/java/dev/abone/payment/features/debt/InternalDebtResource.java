package dev.abone.payment.features.debt;

import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.UUID;

/** Lets dunning make sure that an invoice is unpaid before it acts against the customer. */
@Internal
@PermitAll
@Path("/internal/invoice-debts")
public class InternalDebtResource {
    private final Database database;
    private final Debts debts;

    InternalDebtResource(Database database, Debts debts) {
        this.database = database;
        this.debts = debts;
    }

    @POST
    public Uni<List<InvoiceDebt>> ofMany(List<UUID> invoiceIds) {
        return debts.balances(invoiceIds)
                .chain(balances -> Debts.lessPayments(database, balances))
                .chain(found -> ChargeBlockers.waitingForProvider(database, invoiceIds)
                        .map(waiting -> found.values().stream()
                                .map(debt -> waiting.contains(debt.id())
                                        ? new InvoiceDebt(
                                                debt.id(), debt.currency(), debt.owed(), InvoiceDebt.PROVIDER_REFUSES)
                                        : debt)
                                .toList()));
    }
}
