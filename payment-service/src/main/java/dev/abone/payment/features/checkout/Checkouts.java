package dev.abone.payment.features.checkout;

import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.client.SubscriptionClient;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.peer.CheckoutOrder;
import dev.abone.contracts.peer.InvoiceDebt;
import dev.abone.payment.adapter.CardProvider;
import dev.abone.payment.config.CheckoutSettings;
import dev.abone.payment.config.ReturnUrls;
import dev.abone.payment.features.charge.BuyerAddresses;
import dev.abone.payment.features.debt.ChargeBlockers;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.checkout.Checkout;
import dev.abone.payment.model.checkout.CheckoutBuilder;
import dev.abone.payment.model.debt.Payable;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.CheckoutCall;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.values.entity.Ids;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;

/** Writes a checkout down, which holds the invoice's automatic charge, and then has the provider open its page. */
@Singleton
public class Checkouts {
    public static final Table<Checkout> TABLE =
            Table.of("checkout", Checkout.class, "check_at", "prompted", "awaits_card", "url", "provider_checkout_id");

    /** A checkout that is written down. One that has a page already is an open one, used again. */
    record Written(Checkout checkout, ProviderConnection provider, String invoiceNumber) {}

    private final Database database;
    private final SubscriptionClient subscriptionService;
    private final Providers providers;
    private final LocalCustomerCopy customers;
    private final Debts debts;
    private final CheckoutSettings settings;
    private final BuyerAddresses addresses;

    Checkouts(
            Database database,
            SubscriptionClient subscriptionService,
            Providers providers,
            LocalCustomerCopy customers,
            Debts debts,
            CheckoutSettings settings,
            BuyerAddresses addresses) {
        this.addresses = addresses;
        this.database = database;
        this.subscriptionService = subscriptionService;
        this.providers = providers;
        this.customers = customers;
        this.debts = debts;
        this.settings = settings;
    }

    Uni<Written> writeDown(Tx tx, NewCheckout input) {
        String returnUrl = ReturnUrls.given(input.returnUrl(), settings);
        return providers
                .given(tx, input.provider())
                .chain(provider -> order(tx, input, provider)
                        .chain(order -> debts.payable(tx, order.invoiceId(), input.customerId())
                                .chain(payable -> debts.lock(tx, payable)
                                        .map(debt -> fresh(
                                                        tx,
                                                        input,
                                                        order,
                                                        payable,
                                                        debt,
                                                        supporting(provider, input, payable.currency()))
                                                .withReturnUrl(returnUrl))
                                        .chain(checkout -> reuseOrCreate(tx, checkout))
                                        .map(checkout -> new Written(
                                                checkout,
                                                provider,
                                                requireNonNullElse(
                                                        payable.invoice()
                                                                .orElseThrow()
                                                                .number(),
                                                        ""))))));
    }

    Uni<Checkout> open(Written written, String browserAddress) {
        Checkout checkout = written.checkout();
        if (checkout.url() != null) {
            return Unis.of(checkout);
        }
        CardProvider adapter = written.provider().adapter();
        return database.get(CustomerCopy.TABLE, checkout.customerId())
                .chain(buyer -> addresses
                        .ofBrowser(database, checkout.id(), browserAddress)
                        .map(address -> call(written.provider(), checkout, buyer, written.invoiceNumber(), address)))
                .chain(call -> adapter.opening(checkout.provider(), () -> adapter.openCheckout(call)))
                .onFailure()
                .call(() -> change(
                        checkout,
                        failed -> failed.with()
                                .status(Checkout.Status.FAILED)
                                .failureCode("not_opened")
                                .checkAt(null)
                                .build()))
                .chain(page -> change(checkout, current -> current.opened(page, BusinessClock.now())));
    }

    CheckoutCall call(
            ProviderConnection provider,
            Checkout checkout,
            CustomerData buyer,
            String description,
            String browserAddress) {
        return new CheckoutCall(
                checkout.id(),
                checkout.invoiceId(),
                checkout.amount(),
                description,
                buyer,
                browserAddress,
                checkout.saveCard(),
                checkout.currency().getCurrencyCode().equals("TRY")
                        ? provider.account().mostInstalments()
                        : 1,
                settings.returnPage(checkout.id()));
    }

    /** The customer is locked before their invoice is made, so that dunning cannot charge it before the checkout holds it. */
    private Uni<CheckoutOrder.Placed> order(Tx tx, NewCheckout input, ProviderConnection provider) {
        if (input.invoiceId() != null) {
            return Unis.of(new CheckoutOrder.Placed(input.invoiceId(), null));
        }
        UUID customerId = tx.caller().customerMeant(input.customerId());
        return customers
                .lock(tx, List.of(customerId))
                .map(found -> tx.caller().own(Optional.ofNullable(found.get(customerId)), "customer", customerId))
                .invoke(customer -> supporting(provider, input, customer.currency()))
                .chain(() -> subscriptionService.placeOrder(new CheckoutOrder(
                        customerId,
                        input.planId(),
                        input.cycle(),
                        input.couponCode(),
                        input.creditPackId(),
                        tx.caller())));
    }

    private static ProviderConnection supporting(ProviderConnection provider, NewCheckout input, Currency currency) {
        return provider.require(
                input.saveCard() ? Capabilities.Feature.SAVE_CARD : Capabilities.Feature.CHECKOUT, currency);
    }

    /** Until the provider has opened its page it expires soon, so that a crash here does not hold the invoice for long. */
    private Checkout fresh(
            Tx tx,
            NewCheckout input,
            CheckoutOrder.Placed order,
            Payable payable,
            InvoiceDebt debt,
            ProviderConnection provider) {
        if (ChargeBlockers.CHARGE.equals(debt.hold())) {
            throw Problem.conflict(ChargeBlockers.CHARGE, "A charge for this invoice has no answer yet.");
        }
        Instant soon = tx.now().plus(provider.timeouts().lease());
        // The order has been placed, so a refusal would invite a second one.
        boolean covered = input.invoiceId() == null && debt.owed().isZero();
        Checkout checkout = CheckoutBuilder.builder()
                .id(Ids.next())
                .version(1)
                .customerId(payable.customerId())
                .invoiceId(order.invoiceId())
                .subscriptionId(order.subscriptionId())
                .provider(provider.name())
                .status(Checkout.Status.OPEN)
                .currency(payable.currency())
                .amount(covered ? debt.owed() : payable.amount(null, debt.owed()))
                .saveCard(input.saveCard())
                .expiresAt(soon)
                .checkAt(soon)
                .createdAt(tx.now())
                .build();
        return covered ? checkout.covered(settings.returnPage(checkout.id())) : checkout;
    }

    /** A second click gets the first page, so that it cannot be paid twice. */
    private static Uni<Checkout> reuseOrCreate(Tx tx, Checkout wanted) {
        return tx.list(TABLE, "invoice_id = $1 and status in ('open', 'in_review')", wanted.invoiceId())
                .map(open -> {
                    if (open.stream()
                            .anyMatch(other -> other.status() == Checkout.Status.IN_REVIEW || other.url() == null)) {
                        throw Problem.conflict(
                                ChargeBlockers.CHECKOUT, "A checkout for this invoice is being opened or reviewed.");
                    }
                    return open.stream()
                            .filter(other ->
                                    isLike(other, wanted) && other.expiresAt().isAfter(tx.now()))
                            .findFirst()
                            .orElseGet(() -> tx.create(TABLE, wanted, "checkout.created"));
                });
    }

    private static boolean isLike(Checkout one, Checkout other) {
        return one.provider() == other.provider()
                && one.amount().equals(other.amount())
                && one.saveCard() == other.saveCard()
                && Objects.equals(one.returnUrl(), other.returnUrl());
    }

    private Uni<Checkout> change(Checkout checkout, UnaryOperator<Checkout> edit) {
        return database.transaction(tx -> tx.edit(TABLE, checkout.id(), edit));
    }
}
