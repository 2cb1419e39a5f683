package dev.abone.payment.features.checkout;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.auth.Caller;
import dev.abone.contracts.peer.PayLinks;
import dev.abone.payment.features.debt.Debts;
import dev.abone.payment.features.provider.Providers;
import dev.abone.runtime.config.Settings;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.http.Requests;
import dev.abone.runtime.input.Upload;
import dev.abone.runtime.text.Templates;
import dev.abone.values.money.Money;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.Currency;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

/** Where the link in a message leads. Mail scanners follow links, so only the button opens a checkout. */
@Path("/v1/pay/{id}/{key}")
@Tag(name = "Checkouts")
@PermitAll
@Produces(BrowserPages.HTML)
public class PayLinkResource {
    private static final Caller VISITOR = Caller.named("pay_link");

    private final Requests requests;
    private final Database database;
    private final Settings settings;
    private final Debts debts;
    private final Checkouts checkouts;
    private final Providers providers;

    PayLinkResource(
            Requests requests,
            Database database,
            Settings settings,
            Debts debts,
            Checkouts checkouts,
            Providers providers) {
        this.providers = providers;
        this.requests = requests;
        this.database = database;
        this.settings = settings;
        this.debts = debts;
        this.checkouts = checkouts;
    }

    @GET
    @Operation(summary = "The page that a message's pay link opens")
    public Uni<String> page(UUID id, String key) {
        return debts.payable(VISITOR, opened(id, key), null, null)
                .map(payable -> payable.invoice().orElseThrow())
                .chain(invoice -> takesCardsIn(invoice.currency())
                        .map(byCard ->
                                BrowserPages.of(requireNonNull(invoice.number()), offer(invoice.balance(), byCard))));
    }

    private Uni<Boolean> takesCardsIn(Currency currency) {
        return providers
                .given(database, null)
                .map(provider -> provider.adapter().capabilities().takes(currency))
                .onFailure(Problem.class)
                .recoverWithItem(false);
    }

    private static String offer(Money owed, boolean byCard) {
        if (owed.isZero()) {
            return "<p>Ödenecek tutar yok. / Nothing is owed.</p>";
        }
        return "<p>" + owed + "</p>"
                + (byCard
                        ? "<form method=\"post\"><button>Kartla öde / Pay by card</button></form>"
                        : "<p>Lütfen faturada yazdığı gibi ödeyin. / Please pay as the invoice says.</p>");
    }

    @POST
    @Operation(summary = "Go on from that page to the default provider's")
    public Uni<RestResponse<String>> pay(UUID id, String key, Upload ignored) {
        NewCheckout input = new NewCheckout(opened(id, key), null, null, null, null, null, null, null, false);
        String browser = requests.clientAddress();
        return database.transaction(VISITOR, tx -> checkouts.writeDown(tx, input))
                .chain(written -> checkouts.open(written, browser))
                .map(checkout -> BrowserPages.<String>seeOther(requireNonNull(checkout.url())))
                .onFailure(Problem.class)
                .recoverWithItem(refusal -> RestResponse.status(
                        RestResponse.Status.CONFLICT,
                        BrowserPages.of(
                                "Şu an kartla ödenemiyor / It cannot be paid by card now",
                                "<p>" + Templates.escaped(String.valueOf(refusal.getMessage())) + "</p>")));
    }

    private UUID opened(UUID id, String key) {
        if (!PayLinks.opens(key, id, settings.internalToken())) {
            throw Problem.notFound("pay link for", id);
        }
        return id;
    }
}
