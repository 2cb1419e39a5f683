package dev.abone.runtime.peer;

import dev.abone.contracts.client.DunningClient;
import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.client.PaymentClient;
import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.system.Service;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;

class ClientProducer {
    @Produces
    @Singleton
    SubscriptionClient subscription(Peers peers) {
        return peers.client(Service.SUBSCRIPTION, SubscriptionClient.class);
    }

    @Produces
    @Singleton
    InvoiceClient invoice(Peers peers) {
        return peers.client(Service.INVOICE, InvoiceClient.class);
    }

    @Produces
    @Singleton
    PaymentClient payment(Peers peers) {
        return peers.client(Service.PAYMENT, PaymentClient.class);
    }

    @Produces
    @Singleton
    DunningClient dunning(Peers peers) {
        return peers.client(Service.DUNNING, DunningClient.class);
    }
}
