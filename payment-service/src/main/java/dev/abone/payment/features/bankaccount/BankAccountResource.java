package dev.abone.payment.features.bankaccount;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.BankAccountData;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Patch;
import dev.abone.runtime.paging.Page;
import dev.abone.runtime.paging.PageRequest;
import dev.abone.values.entity.Ids;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

@Path("/v1/bank-accounts")
@Tag(name = "Bank accounts")
@RolesAllowed(ADMIN)
public class BankAccountResource {

    private final Requests requests;
    private final Database database;
    private final LocalCustomerCopy customers;
    private final BankAccountRepository accounts;

    BankAccountResource(
            Requests requests, Database database, LocalCustomerCopy customers, BankAccountRepository accounts) {
        this.requests = requests;
        this.database = database;
        this.customers = customers;
        this.accounts = accounts;
    }

    @POST
    @ResponseStatus(201)
    @Operation(summary = "Add an account for a country's transfers")
    public Uni<BankAccountData> create(BankAccountInput input) {
        return requests.create(tx -> accounts.create(tx, input.toAccount(Ids.next(), 1), "bank_account.created")
                .invoke(saved -> tx.publish(BankAccountData.SAVED, saved)));
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
    @Operation(summary = "List the accounts to transfer to", description = "A customer sees those of their country.")
    public Uni<Page<BankAccountData>> list(
            @QueryParam("country") @Nullable String country,
            @QueryParam("archived") @Nullable Boolean archived,
            @BeanParam PageRequest page) {
        Caller caller = requests.caller();
        caller.requireStaffFor("archived", archived);
        Filter filter =
                new Filter().equal("archived", Boolean.TRUE.equals(archived)).equal("country", country);
        Uni<Filter> own = caller.customerId() == null
                ? Unis.of(filter)
                : customers
                        .get(caller, caller.customerId())
                        .map(customer -> filter.equal("country", customer.country()));
        return own.chain(wanted -> database.page(BankAccountRepository.TABLE, wanted, page));
    }

    @PATCH
    @Path("/{id}")
    @Operation(summary = "Change or archive an account")
    public Uni<BankAccountData> update(UUID id, @Schema(implementation = BankAccountInput.class) Patch patch) {
        return requests.change(tx -> accounts.edit(
                        tx,
                        id,
                        account ->
                                patch.applyTo(account, BankAccountInput.class).toAccount(id, account.version()))
                .invoke(saved -> tx.publish(BankAccountData.SAVED, saved)));
    }
}
