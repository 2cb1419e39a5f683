package dev.abone.invoice.features.customer;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.event.CustomerData;
import dev.abone.invoice.model.ledger.CreditBalances;
import dev.abone.invoice.storage.Ledger;
import dev.abone.invoice.storage.LocalCustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.values.money.Money;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/customers/{id}/balance")
@Tag(name = "Customers")
public class BalanceResource {
    /** Money that the customer has in hand, by currency. It is applied when an invoice is issued. */
    public record CustomerBalance(UUID customerId, Map<String, Money> currencies) {}

    private final Requests requests;
    private final Database database;
    private final LocalCustomerCopy customers;

    BalanceResource(Requests requests, Database database, LocalCustomerCopy customers) {
        this.requests = requests;
        this.database = database;
        this.customers = customers;
    }

    @GET
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(summary = "Read a customer's credit balance")
    public Uni<CustomerBalance> read(UUID id) {
        return customers
                .get(requests.caller(), id)
                .chain(customer -> Ledger.creditBalances(database, List.of(id)).map(found -> show(customer, found)));
    }

    private static CustomerBalance show(CustomerData customer, List<CreditBalances.Balance> balances) {
        Map<String, Money> amounts = new TreeMap<>();
        amounts.put(customer.currency().getCurrencyCode(), Money.zero(customer.currency()));
        balances.forEach(balance -> amounts.put(balance.currency().getCurrencyCode(), balance.amount()));
        return new CustomerBalance(customer.id(), amounts);
    }
}
