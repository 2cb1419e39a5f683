package dev.abone.payment.features.cardsetup;

import static dev.abone.contracts.auth.Roles.ACCOUNTANT;
import static dev.abone.contracts.auth.Roles.ADMIN;
import static dev.abone.contracts.auth.Roles.APP;
import static dev.abone.contracts.auth.Roles.CUSTOMER;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.input.Input;
import dev.abone.payment.config.CheckoutSettings;
import dev.abone.payment.config.ReturnUrls;
import dev.abone.payment.features.checkout.BrowserPages;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.model.checkout.CardSetup;
import dev.abone.payment.model.provider.Capabilities;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.storage.LocalCustomerCopy;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Upload;
import dev.abone.values.input.Limits;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.validation.constraints.Size;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/card-setups")
@Tag(name = "Payment methods")
@RolesAllowed({ADMIN, ACCOUNTANT, CUSTOMER, APP})
public class CardSetupResource {
    public record NewCardSetup(
            @Schema(description = "A customer's token implies it.") @Nullable
            UUID customerId,

            @Schema(description = "The default provider, by default.") @Nullable
            ProviderName provider,

            @Schema(description = "Where the browser goes afterwards. It must be on the operator's list.")
            @Size(max = Limits.URL)
            @Nullable
            String returnUrl)
            implements Input {}

    private final Requests requests;
    private final Database database;
    private final LocalCustomerCopy customers;
    private final Providers providers;
    private final CardSetups setups;
    private final CheckoutSettings settings;

    CardSetupResource(
            Requests requests,
            Database database,
            LocalCustomerCopy customers,
            Providers providers,
            CardSetups setups,
            CheckoutSettings settings) {
        this.requests = requests;
        this.database = database;
        this.customers = customers;
        this.providers = providers;
        this.setups = setups;
        this.settings = settings;
    }

    @POST
    @ResponseStatus(201)
    @Operation(
            summary = "Open a provider's page to save a card, without paying",
            description = "The card becomes the customer's default.")
    public Uni<CardSetup.View> create(NewCardSetup input) {
        Caller caller = requests.caller();
        String returnUrl = ReturnUrls.given(input.returnUrl(), settings);

        return customers
                .get(caller, caller.customerMeant(input.customerId()))
                .invoke(CustomerData::requirePresent)
                .chain(buyer -> providers
                        .given(database, input.provider())
                        .map(provider -> provider.require(Capabilities.Feature.CARD_SETUP, buyer.currency()))
                        .chain(provider -> setups.open(provider, buyer, returnUrl)))
                .chain(setup -> requests.create(tx -> setups.store(tx, setup).map(CardSetup::view)));
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a card set-up")
    public Uni<CardSetup.View> read(UUID id) {
        return database.getOwn(requests.caller(), CardSetups.TABLE, id).map(CardSetup::view);
    }

    @GET
    @Path("/{id}/return")
    @PermitAll
    @Produces(BrowserPages.HTML)
    @Operation(
            summary = "Where a provider sends the browser back",
            description = "Nothing that the browser sends is read.")
    public Uni<RestResponse<String>> comeBack(UUID id) {
        return database.get(CardSetups.TABLE, id)
                .chain(setup -> setup.status() != CardSetup.Status.OPEN
                        ? Unis.of(setup)
                        : providers.of(database, setup.provider()).chain(provider -> setups.refresh(provider, setup)))
                .map(setup -> BrowserPages.result(
                        setup.returnUrl(),
                        "card_setup_id",
                        id,
                        setup.status(),
                        setup.status() == CardSetup.Status.SAVED
                                ? "Kartınız kaydedildi / Your card is saved"
                                : "Kart kaydedilmedi / No card is saved yet"));
    }

    @POST
    @Path("/{id}/return")
    @PermitAll
    @Produces(BrowserPages.HTML)
    @Operation(summary = "The same, for a provider that posts the browser back")
    public Uni<RestResponse<String>> postBack(UUID id, Upload ignored) {
        return comeBack(id);
    }
}
