package dev.abone.invoice.features.parasut;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.CustomerData;
import dev.abone.invoice.features.fiscal.FiscalRequests;
import dev.abone.invoice.model.fiscal.FiscalRequest;
import dev.abone.invoice.model.fiscal.FiscalSettings;
import dev.abone.invoice.model.invoice.Invoice;
import dev.abone.invoice.model.ledger.Account;
import dev.abone.invoice.model.ledger.LedgerEntry;
import dev.abone.invoice.rules.fiscal.FiscalParty;
import dev.abone.invoice.storage.Invoices;
import dev.abone.invoice.storage.Ledger;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Blocking;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Loads what a step works with, and stores its request only if no one else has changed that meanwhile. */
@Singleton
class Filings {
    private static final String FUNDS = "invoice_id = $1 and reason = 'payment' order by id desc limit 1";

    private final Database database;
    private final Invoices invoices;

    /** The request was cancelled, or its lease has gone to another replica. */
    static final class Overtaken extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** @param funds where its latest payment lies */
    record Facts(
            ParasutAccount account,
            FiscalSettings settings,
            Invoice invoice,
            CustomerData customer,
            Account funds,
            LocalDate today) {
        FiscalParty buyer() {
            return FiscalParty.buyer(invoice.buyer(), customer, settings);
        }
    }

    /** One turn of one request. */
    final class Filing {
        private FiscalRequest request;

        private Filing(FiscalRequest leased) {
            request = leased;
        }

        FiscalRequest request() {
            return request;
        }

        Facts facts(ParasutAccount account, FiscalSettings settings) {
            return Blocking.await(Uni.combine()
                    .all()
                    .unis(
                            database.get(Invoices.TABLE, request.id()),
                            database.get(CustomerCopy.TABLE, request.customerId()),
                            database.first(
                                    Ledger.ENTRIES,
                                    "customer_id = $2 and " + FUNDS,
                                    request.id(),
                                    request.customerId()),
                            database.today())
                    .with((invoice, customer, paid, today) -> new Facts(
                            account,
                            settings,
                            invoice,
                            customer,
                            paid.map(LedgerEntry::debit).orElse(Account.BANK),
                            today)));
        }

        void save(FiscalRequest changed) {
            save(changed, (tx, invoice) -> Unis.done());
        }

        /** With more to be done in the same transaction, to the invoice as it stands under its lock. */
        void save(FiscalRequest changed, BiFunction<Tx, Invoice, Uni<?>> also) {
            FiscalRequest before = request;
            request = Blocking.await(database.transaction(tx -> invoices.lock(
                            tx, List.of(before.customerId()), List.of(before.id()))
                    .call(() -> tx.lock(FiscalRequests.TABLE, before.id()).invoke(stored -> {
                        if (stored.version() != before.version()) {
                            throw new Overtaken();
                        }
                    }))
                    .call(locked -> also.apply(tx, Invoices.among(locked, before.id())))
                    .map(locked -> store(tx, before, changed))));
        }
    }

    Filings(Database database, Invoices invoices) {
        this.database = database;
        this.invoices = invoices;
    }

    Optional<Filing> next(ParasutAccount account, FiscalSettings settings) {
        return Blocking.await(database.transaction(
                        tx -> FiscalRequests.next(tx, settings.issueOn(), requireNonNull(account.since()))))
                .map(leased -> new Filing(leased));
    }

    /** Mere waiting leaves no audit row. */
    private static FiscalRequest store(Tx tx, FiscalRequest before, FiscalRequest after) {
        if (after.status() != before.status() || after.step() != before.step()) {
            return tx.change(
                    FiscalRequests.TABLE,
                    before,
                    after,
                    "fiscal_request." + after.status().code());
        }
        FiscalRequest stored = after.withVersion(before.version() + 1);
        tx.update(FiscalRequests.TABLE, stored);
        return stored;
    }
}
