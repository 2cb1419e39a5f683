package dev.abone.payment.features.charge;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.features.method.PaymentMethods;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.debt.Payable;
import dev.abone.payment.model.method.PaymentMethod;
import dev.abone.payment.model.payment.Payment;
import dev.abone.payment.model.payment.PaymentBuilder;
import dev.abone.payment.model.payment.PaymentView;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.http.Requests;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/charges")
@Tag(name = "Payments")
public class ChargeResource {
    private record Ready(ProviderConnection provider, Charges.Written charge) {}

    private final Requests requests;
    private final Debts debts;
    private final Providers providers;
    private final Charges charges;

    ChargeResource(Requests requests, Debts debts, Providers providers, Charges charges) {
        this.requests = requests;
        this.debts = debts;
        this.providers = providers;
        this.charges = charges;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(
            summary = "Charge a saved card, or put a hold on it",
            description = "A decline is a payment with the status failed. With no clear answer it is processing.")
    public Uni<PaymentView> charge(NewCharge input) {
        Caller caller = requests.caller();
        caller.requireStaffFor("capture", input.isHold());
        return debts.payable(caller, input.invoiceId(), input.customerId(), input.currency())
                .chain(payable -> requests.createThen(
                        tx -> writeDown(tx, input, payable),
                        ready -> PaymentView.of(ready.charge().payment(), caller),
                        ready -> send(ready, caller)));
    }

    private Uni<Ready> writeDown(Tx tx, NewCharge input, Payable payable) {
        return debts.lock(tx, payable)
                .map(debt -> Payment.of(
                                payable.customerId(),
                                input.invoiceId(),
                                input.amountFor(payable, debt),
                                tx.today(),
                                tx.now())
                        .hold(input.isHold()))
                .chain(charge -> tx.list(PaymentMethods.TABLE, "customer_id = $1", payable.customerId())
                        .map(input::cardAmong)
                        .chain(card -> writeDown(tx, charge, card)));
    }

    private Uni<Ready> writeDown(Tx tx, PaymentBuilder charge, PaymentMethod card) {
        Capabilities.Feature needed = charge.hold() ? Capabilities.Feature.HOLD : Capabilities.Feature.CHARGE;
        return Uni.combine()
                .all()
                .unis(
                        providers.of(tx, card.provider()).map(provider -> provider.require(needed, charge.currency())),
                        tx.get(CustomerCopy.TABLE, card.customerId()))
                .with((provider, buyer) -> new Ready(provider, charges.writeDown(tx, provider, charge, card, buyer)));
    }

    /** The charge is written down, so the answer is never an error that invites a second one. */
    private Uni<PaymentView> send(Ready ready, Caller caller) {
        return charges.send(ready.provider(), List.of(ready.charge()))
                .map(answered -> answered.get(0))
                .onFailure()
                .recoverWithItem(ready.charge().payment())
                .map(payment -> PaymentView.of(payment, caller));
    }
}
