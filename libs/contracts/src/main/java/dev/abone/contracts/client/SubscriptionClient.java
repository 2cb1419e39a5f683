package dev.abone.contracts.client;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.event.PolicyData;
import dev.abone.contracts.peer.AccountClues;
import dev.abone.contracts.peer.BillOrder;
import dev.abone.contracts.peer.CheckoutOrder;
import dev.abone.contracts.peer.DaysOwed;
import dev.abone.contracts.peer.DryRun;
import io.smallrye.mutiny.Uni;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/** What other services ask of the subscription service. */
@Consumes(MediaType.APPLICATION_JSON)
public interface SubscriptionClient {
    @GET
    @Path("/internal/customers/{id}")
    Uni<CustomerData> customer(@PathParam("id") UUID id);

    @POST
    @Path("/internal/customers/{id}/erase")
    Uni<CustomerData> eraseCustomer(@PathParam("id") UUID id, Caller admin);

    @POST
    @Path("/internal/account-clues")
    Uni<AccountClues.Found> findAccounts(AccountClues clues);

    /** What the bill's subscription has asked for, up to that bill. Empty where there is no such bill. */
    @GET
    @Path("/internal/bills/{id}/orders")
    Uni<List<BillOrder>> ordersUpTo(@PathParam("id") UUID invoiceId);

    /** Those whose payment would begin a service, and so are no debt. */
    @POST
    @Path("/internal/bills/offers")
    Uni<Set<UUID>> offersAmong(List<UUID> invoiceIds);

    @POST
    @Path("/internal/checkout-orders")
    Uni<CheckoutOrder.Placed> placeOrder(CheckoutOrder order);

    @POST
    @Path("/internal/days-owed")
    Uni<DaysOwed> daysOwed(List<UUID> customerIds);

    @POST
    @Path("/internal/dry-runs")
    Uni<DryRun> dryRun(DryRun.Request request);

    @POST
    @Path("/internal/dunning-policies")
    Uni<PolicyData> keepPolicy(PolicyData policy);
}
