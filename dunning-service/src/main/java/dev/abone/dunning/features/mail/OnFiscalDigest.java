package dev.abone.dunning.features.mail;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.FiscalDigest;
import dev.abone.dunning.model.mail.MailKind;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.values.text.Language;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.stream.Stream;

/** Mails the day's violations of the 7-day rule. It is Turkish law, so the mail is in Turkish. */
@Singleton
class OnFiscalDigest implements Handler<FiscalDigest> {
    private static final Language LANGUAGE = Language.TR;

    @Override
    public List<EventType<FiscalDigest>> types() {
        return List.of(FiscalDigest.DUE);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<FiscalDigest>> events) {
        return StaffCopy.accountants(tx)
                .chain(accountants -> MailQueue.store(
                        tx,
                        events.stream()
                                .map(CloudEvent::data)
                                .flatMap(digest -> Stream.concat(accountants.stream(), digest.recipients().stream())
                                        .distinct()
                                        .map(address -> message(tx, digest, address)))
                                .toList()));
    }

    private static Message message(Tx tx, FiscalDigest digest, String address) {
        return MailQueue.queued(
                        tx, MailKind.FISCAL_DIGEST, "fiscal_digest " + digest.date() + " " + address, LANGUAGE, address)
                .facts(digest.facts(LANGUAGE))
                .build();
    }
}
