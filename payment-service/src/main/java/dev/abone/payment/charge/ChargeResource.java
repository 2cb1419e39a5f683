package dev.abone.payment.charge;

import static dev.abone.common.auth.Roles.ACCOUNTANT;
import static dev.abone.common.auth.Roles.ADMIN;
import static dev.abone.common.auth.Roles.CUSTOMER;
import static java.util.Objects.requireNonNull;

import dev.abone.common.auth.Caller;
import dev.abone.common.db.Tx;
import dev.abone.common.http.Requests;
import dev.abone.payment.debt.Debts;
import dev.abone.payment.debt.Payable;
import dev.abone.payment.method.PaymentMethods;
import dev.abone.payment.receipt.Payment;
import dev.abone.payment.receipt.PaymentView;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;

@Path("/v1/charges")
@Tag(name = "Payments")
public class ChargeResource {
    private final Requests requests;
    private final Debts debts;
    private final Charges charges;

    ChargeResource(Requests requests, Debts debts, Charges charges) {
        this.requests = requests;
        this.debts = debts;
        this.charges = charges;
    }

    @POST
    @ResponseStatus(201)
    @RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER})
    @Operation(
            summary = "Charge a saved card",
            description = "A decline is a payment with the status failed. With no clear answer it is processing.")
    public Uni<PaymentView> charge(NewCharge input) {
        Caller caller = requests.caller();
        AtomicReference<Charges.Written> written = new AtomicReference<>();
        return debts.payable(caller, input.invoiceId(), input.customerId(), input.currency())
                .chain(payable -> requests.createThen(
                        tx -> writeDown(tx, input, payable)
                                .invoke(written::set)
                                .map(charge -> PaymentView.of(charge.payment(), caller)),
                        processing -> send(requireNonNull(written.get()), caller)));
    }

    private Uni<Charges.Written> writeDown(Tx tx, NewCharge input, Payable payable) {
        return debts.lock(tx, payable)
                .map(debt -> Payment.of(
                        payable.customerId(), input.invoiceId(), input.amountFor(payable, debt), tx.today(), tx.now()))
                .chain(charge -> tx.list(PaymentMethods.TABLE, "customer_id = $1", payable.customerId())
                        .map(methods -> charges.writeDown(tx, charge, input.cardAmong(methods))));
    }

    /** The charge is written down, so the answer is never an error that invites a second one. */
    private Uni<PaymentView> send(Charges.Written charge, Caller caller) {
        return charges.send(List.of(charge))
                .map(answered -> answered.get(0))
                .onFailure()
                .recoverWithItem(charge.payment())
                .map(payment -> PaymentView.of(payment, caller));
    }
}
