package dev.abone.dunning.features.mail;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.peer.SignInMail;
import dev.abone.dunning.model.mail.MailKind;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.peer.Internal;
import dev.abone.values.entity.Identified;
import dev.abone.values.entity.Ids;
import dev.abone.values.text.Language;
import io.quarkus.mailer.Mail;
import io.smallrye.mutiny.Uni;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/**
 * Mails portal links. They do not go through the queue, where they would wait behind a billing day's invoices and their
 * secret would be stored. The log gets the message with the portal's plain address in the link's place.
 */
@Internal
@PermitAll
@Path("/internal/sign-in-mail")
public class SignInMailResource {
    private static final Duration TIMEOUT = Duration.ofSeconds(10);
    private static final String PORTAL = "/portal";
    private static final String RECIPIENTS = """
            select id from customer where lower(email collate "C") = $1 and not deleted and not erased order by id limit 10""";

    private record Outcome(Message.Status status, @Nullable String why) {}

    private final Database database;
    private final InvoiceClient invoiceService;
    private final MailSetup setup;
    private final MailServer server;
    private final String publicUrl;

    SignInMailResource(
            Database database,
            InvoiceClient invoiceService,
            MailSetup setup,
            MailServer server,
            @ConfigProperty(name = "abone.checkout.public-url") String publicUrl) {
        this.database = database;
        this.invoiceService = invoiceService;
        this.setup = setup;
        this.server = server;
        this.publicUrl = publicUrl.replaceFirst("/$", "");
    }

    @POST
    @Path("/recipients")
    public Uni<SignInMail.Recipients> find(SignInMail.MailAddress address) {
        return database.ids(RECIPIENTS, address.email()).map(ids -> new SignInMail.Recipients(List.copyOf(ids)));
    }

    @POST
    public Uni<SignInMail.Recipients> send(SignInMail order) {
        return Uni.combine()
                .all()
                .unis(
                        database.get(CustomerCopy.TABLE, order.customerId()),
                        MailTemplateRepository.all(database).map(Identified::byId),
                        invoiceService.mailParts())
                .withUni((customer, templates, parts) -> write(
                        customer,
                        requireNonNull(
                                templates.get(MailTemplate.idOf(MailKind.SIGN_IN, Language.of(customer.locale())))),
                        parts.company(),
                        order.path()))
                .replaceWith(new SignInMail.Recipients(List.of(order.customerId())));
    }

    private Uni<Void> write(CustomerData customer, MailTemplate template, String company, String link) {
        String address = requireNonNull(customer.email());
        Function<String, MailTemplate.Filled> linkingTo = path -> template.fill(facts(customer, path), company);
        // A sandbox without a server has no other place to read the link in.
        MailTemplate.Filled logged = linkingTo.apply(setup.delivers() && !setup.hasServer() ? link : PORTAL);
        return deliver(address, template, linkingTo.apply(link))
                .chain(outcome -> database.transaction(tx -> MailQueue.store(
                        tx,
                        List.of(MailQueue.queued(
                                        tx, MailKind.SIGN_IN, "sign_in " + Ids.next(), template.language(), address)
                                .customerId(customer.id())
                                .facts(facts(customer, PORTAL))
                                .subject(logged.subject())
                                .text(logged.text())
                                .build()
                                .ended(outcome.status(), outcome.why(), BusinessClock.now())))));
    }

    private Uni<Outcome> deliver(String address, MailTemplate template, MailTemplate.Filled words) {
        if (!setup.delivers() || !template.enabled()) {
            return Unis.of(new Outcome(
                    Message.Status.SKIPPED,
                    template.enabled() ? MailSetup.NO_SERVER : "Its template is switched off."));
        }
        Mail mail = Mail.withText(address, words.subject(), words.text()).setHtml(words.html());
        return Uni.createFrom()
                .deferred(() -> setup.hasServer() ? server.send(mail) : Unis.done())
                .replaceWith(new Outcome(Message.Status.SENT, null))
                .ifNoItem()
                .after(TIMEOUT)
                .fail()
                .onFailure()
                // A server's refusal can quote the message, and so the link.
                .recoverWithItem(new Outcome(Message.Status.FAILED, "The mail server did not take it."));
    }

    private Map<String, String> facts(CustomerData customer, String path) {
        return Map.of(
                "customer",
                customer.name(),
                "pay_url",
                publicUrl + path,
                "number",
                "",
                "amount",
                "",
                "date",
                "",
                "reason",
                "");
    }
}
