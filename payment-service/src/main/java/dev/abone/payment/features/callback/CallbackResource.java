package dev.abone.payment.features.callback;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.abone.payment.features.charge.Charges;
import dev.abone.payment.features.checkout.CheckoutResults;
import dev.abone.payment.features.checkout.Checkouts;
import dev.abone.payment.features.dispute.Disputes;
import dev.abone.payment.features.method.CardUpdates;
import dev.abone.payment.features.provider.AskProviderAgain;
import dev.abone.payment.features.provider.ProviderConnection;
import dev.abone.payment.features.provider.ProviderHalts;
import dev.abone.payment.features.provider.ProviderWork;
import dev.abone.payment.features.provider.Providers;
import dev.abone.payment.features.refund.ProviderRefunds;
import dev.abone.payment.model.callback.Callback;
import dev.abone.payment.model.provider.Outcome;
import dev.abone.payment.model.provider.ProviderName;
import dev.abone.payment.storage.Payments;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.input.Upload;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/v1/callbacks")
@Tag(name = "Providers")
@PermitAll
public class CallbackResource {

    private final Database database;
    private final Providers providers;
    private final Charges charges;
    private final CheckoutResults checkouts;
    private final Disputes disputes;
    private final ProviderRefunds refunds;
    private final CardUpdates cards;

    CallbackResource(
            Database database,
            Providers providers,
            Charges charges,
            CheckoutResults checkouts,
            Disputes disputes,
            ProviderRefunds refunds,
            CardUpdates cards) {
        this.cards = cards;
        this.refunds = refunds;
        this.database = database;
        this.providers = providers;
        this.charges = charges;
        this.checkouts = checkouts;
        this.disputes = disputes;
    }

    /** PayTR wants exactly "OK", and the others any 2xx. */
    @POST
    @Path("/{name}")
    @Produces(MediaType.TEXT_PLAIN)
    @Operation(
            summary = "Where a provider sends its callbacks",
            description = "The provider's signature stands in for a token.")
    public Uni<String> receive(ProviderName name, Upload body, @Context HttpHeaders request) {
        Map<String, String> headers = new HashMap<>();
        request.getRequestHeaders()
                .forEach((header, values) -> headers.put(header.toLowerCase(Locale.ROOT), String.join(",", values)));
        Callback callback = new Callback(headers, new String(body.bytes(), UTF_8));
        return providers
                .find(database, name)
                .map(found -> found.orElseThrow(Callback::forged))
                .call(provider -> provider.adapter()
                        .verify(callback)
                        .chain(news -> news.card() == null
                                ? database.transaction(provider.caller(), tx -> take(tx, provider, news))
                                : cards.follow(provider.caller(), name, news.card())))
                .replaceWith("OK");
    }

    private Uni<Void> take(Tx tx, ProviderConnection provider, Callback.News news) {
        tx.wake(ProviderWork.class);
        if (news.dispute() != null) {
            return disputes.follow(tx, provider, news.dispute());
        }

        if (news.reversal() != null) {
            return disputes.follow(tx, provider, news.reversal());
        }
        if (news.refund() != null) {
            return refunds.follow(tx, provider, news.refund());
        }
        if (news.failure() != null && news.reference() != null) {
            return fail(tx, provider, news.reference(), news.failure());
        }
        return AskProviderAgain.askAgain(tx, provider.name(), news);
    }

    private Uni<Void> fail(Tx tx, ProviderConnection provider, UUID reference, Outcome failure) {
        return tx.list(
                        Payments.TABLE,
                        "id = $1 and provider = $2 and status = 'processing'",
                        reference,
                        provider.name())
                .chain(found -> charges.record(tx, provider, found, Map.of(reference, failure)))
                .call(found -> (found.isEmpty() || !(failure instanceof Outcome.NotDone))
                        ? Unis.done()
                        : ProviderHalts.follow(tx, provider, List.of(failure)))
                .chain(() -> tx.list(Checkouts.TABLE, "id = $1 and provider = $2", reference, provider.name()))
                .chain(found -> Unis.inTurn(found, checkout -> checkouts.record(tx, provider, checkout, failure)));
    }
}
