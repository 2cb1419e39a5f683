package dev.abone.dunning.features.mail;

import static java.util.Objects.requireNonNull;

import dev.abone.contracts.event.CustomerData;
import dev.abone.dunning.model.mail.MailKind;
import dev.abone.runtime.async.Unis;
import dev.abone.runtime.copy.CustomerCopy;
import dev.abone.runtime.db.Table;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.json.Json;
import dev.abone.values.entity.Ids;
import dev.abone.values.text.Language;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Puts letters into the queue, in the transaction that gives rise to them. A customer without an address gets none. */
@Singleton
public class MailQueue {
    static final Table<Message> TABLE = Table.of("mail", Message.class);

    private static final String ADD =
            "insert into mail select * from json_populate_recordset(null::mail, $1::text::json) on conflict do nothing";

    private final LocalCustomerCopy customers;
    private final MailSetup setup;

    MailQueue(LocalCustomerCopy customers, MailSetup setup) {
        this.customers = customers;
        this.setup = setup;
    }

    public Uni<Void> add(Tx tx, List<Letter> letters) {
        return letters.isEmpty()
                ? Unis.done()
                : tx.ids(
                                "select id from customer where id = any($1) and email is null",
                                letters.stream().map(Letter::customerId).toList())
                        .chain(unreachable -> addFor(
                                tx,
                                letters.stream()
                                        .filter(letter -> !unreachable.contains(letter.customerId()))
                                        .toList()));
    }

    private Uni<Void> addFor(Tx tx, List<Letter> letters) {
        List<UUID> ids = letters.stream().map(Letter::customerId).distinct().toList();
        return tx.byIds(CustomerCopy.TABLE, ids)
                .chain(known -> known.size() == ids.size() ? Unis.of(known) : customers.lock(tx, ids))
                .map(found -> letters.stream()
                        .flatMap(letter -> message(tx, letter, requireNonNull(found.get(letter.customerId()))).stream())
                        .toList())
                .chain(messages -> store(tx, messages));
    }

    static Uni<Void> store(Tx tx, List<Message> messages) {
        return messages.isEmpty()
                ? Unis.done()
                : tx.execute(ADD, Json.write(messages)).invoke(() -> tx.wake(MailJob.class));
    }

    static MessageBuilder queued(Tx tx, MailKind kind, String occasion, Language language, String address) {
        return MessageBuilder.builder()
                .id(Ids.next())
                .occasion(occasion)
                .kind(kind)
                .language(language)
                .recipient(address)
                .status(Message.Status.QUEUED)
                .nextAt(tx.now())
                .date(tx.today());
    }

    private Optional<Message> message(Tx tx, Letter letter, CustomerData customer) {
        Language language = Language.of(customer.locale());
        return Optional.ofNullable(customer.email())
                .filter(address -> !address.isBlank())
                .map(address -> queued(tx, letter.kind(), letter.occasion(), language, address)
                        .customerId(customer.id())
                        .invoiceId(letter.invoiceId())
                        .facts(letter.facts(customer.name(), language, setup::payUrl))
                        .document(letter.document())
                        .build());
    }
}
