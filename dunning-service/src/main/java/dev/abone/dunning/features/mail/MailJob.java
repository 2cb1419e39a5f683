package dev.abone.dunning.features.mail;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.abone.contracts.client.InvoiceClient;
import dev.abone.contracts.event.InvoiceMailData;
import dev.abone.contracts.peer.MailParts;
import dev.abone.dunning.model.mail.MailKind;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.clock.BusinessClock;
import dev.abone.runtime.db.Database;
import dev.abone.runtime.db.Filter;
import dev.abone.runtime.db.LeasedQueue;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.job.Job;
import dev.abone.values.entity.Identified;
import io.quarkus.mailer.Mail;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Sends the queue, outside any transaction. A crash just after the server took a message sends that one twice. */
@Singleton
class MailJob implements Job.Counted {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final int AT_ONCE = 4;
    private static final int AT_ONCE_WITHOUT_SERVER = 200;
    private static final LeasedQueue<Message> QUEUE = new LeasedQueue<>(MailQueue.TABLE, "next_at", "next_at, id");

    private static final String STILL_QUEUED =
            "select id from mail where id = any($1) and status = 'queued' order by id for no key update";

    /** Whether a message that chases an invoice has been overtaken, by its payment or by a later one. */
    private static final String OVERTAKEN = """
        select from dunning_case where id = $1 and status <> 'open'
        union all select from mail where invoice_id = $1 and id > $2 and starts_with(occasion, $3)""";

    private final Database database;
    private final InvoiceClient invoiceService;
    private final MailSetup setup;
    private final MailServer server;

    MailJob(Database database, InvoiceClient invoiceService, MailSetup setup, MailServer server) {
        this.database = database;
        this.invoiceService = invoiceService;
        this.setup = setup;
        this.server = server;
    }

    @Override
    public Uni<Boolean> step() {
        int most = setup.hasServer() ? AT_ONCE : AT_ONCE_WITHOUT_SERVER;
        return QUEUE.claim(
                        database,
                        new Filter().where("status = 'queued'"),
                        most,
                        BusinessClock.now(),
                        TIMEOUT.multipliedBy(2))
                .chain(due -> due.isEmpty() ? Unis.of(false) : attemptAll(due).replaceWith(true));
    }

    /** What waits for a server that is down is not the system's own work. */
    @Override
    public Uni<Long> pending() {
        return database.number("select count(*) from mail where status = 'queued' and attempts = 0");
    }

    private Uni<?> attemptAll(List<Message> due) {
        Uni<MailParts> plain = invoiceService.mailParts().memoize().indefinitely();
        return MailTemplateRepository.all(database)
                .map(Identified::byId)
                .chain(templates -> Uni.join()
                        .all(due.stream()
                                .map(message -> attempt(
                                        message,
                                        requireNonNull(
                                                templates.get(MailTemplate.idOf(message.kind(), message.language()))),
                                        plain))
                                .toList())
                        .andCollectFailures())
                .chain(tried -> database.transaction(tx -> storeAll(tx, tried)));
    }

    private Uni<Message> attempt(Message message, MailTemplate template, Uni<MailParts> plain) {
        Uni<MailParts> parts = (setup.hasServer() && message.document() != null)
                ? MailDocuments.fetch(invoiceService, message.document())
                : plain;
        return whyNot(message, template)
                .chain(why -> why.isPresent()
                        ? Unis.of(message.ended(Message.Status.SKIPPED, why.get(), BusinessClock.now()))
                        : parts.chain(found -> send(message, template, found)))
                .ifNoItem()
                .after(TIMEOUT)
                .fail()
                .onFailure()
                .recoverWithItem(failure -> failed(message, failure));
    }

    private Uni<Optional<String>> whyNot(Message message, MailTemplate template) {
        if (!setup.delivers() || !template.enabled()) {
            return Unis.of(Optional.of(template.enabled() ? MailSetup.NO_SERVER : "Its template is switched off."));
        }
        Uni<Boolean> overtaken = message.occasion().startsWith(Letter.CHASING)
                ? database.exists(OVERTAKEN, message.invoiceId(), message.id(), Letter.CHASING)
                : Unis.of(false);
        return overtaken.map(stale ->
                Optional.of("It was out of date before it could be sent.").filter(why -> stale));
    }

    private Uni<Message> send(Message message, MailTemplate template, MailParts parts) {
        MailTemplate.Filled words = template.fill(message.facts(), parts.company());
        Mail mail = Mail.withText(message.recipient(), words.subject(), words.text())
                .setHtml(words.html());
        if (parts.pdf() != null) {
            mail.addAttachment(
                    message.attachments().get(0), Base64.getDecoder().decode(parts.pdf()), "application/pdf");
        }
        return (setup.hasServer() ? server.send(mail) : Unis.done())
                .map(sent -> message.withSubject(words.subject())
                        .withText(words.text())
                        .ended(Message.Status.SENT, null, BusinessClock.now()));
    }

    private static Message failed(Message message, Throwable failure) {
        String why = requireNonNullElse(failure.getMessage(), failure.getClass().getSimpleName())
                .replace('\0', ' ');
        return MailServer.isRecipientsFault(failure, message.recipient())
                ? message.ended(Message.Status.FAILED, why, BusinessClock.now())
                : message.putOff(why, BusinessClock.now());
    }

    /** A message that staff gave up meanwhile stays so, unless it has gone after all. */
    private static Uni<?> storeAll(Tx tx, List<Message> tried) {
        return tx.ids(STILL_QUEUED, tried.stream().map(Message::id).toList())
                .invoke(queued -> tried.stream()
                        .filter(message -> queued.contains(message.id()) || message.status() == Message.Status.SENT)
                        .forEach(message -> store(tx, message)));
    }

    private static void store(Tx tx, Message message) {
        tx.update(MailQueue.TABLE, message);
        if (message.status() == Message.Status.SENT && message.kind() == MailKind.INVOICE) {
            tx.publish(
                    InvoiceMailData.SENT,
                    new InvoiceMailData(
                            message.id(),
                            requireNonNull(message.customerId()),
                            1,
                            requireNonNull(message.invoiceId()),
                            message.facts().getOrDefault("number", "")));
        }
    }
}
