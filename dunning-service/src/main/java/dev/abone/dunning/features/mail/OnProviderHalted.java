package dev.abone.dunning.features.mail;

import dev.abone.contracts.event.CloudEvent;
import dev.abone.contracts.event.EventType;
import dev.abone.contracts.event.ProviderHaltData;
import dev.abone.dunning.model.mail.MailKind;
import dev.abone.runtime.db.Tx;
import dev.abone.runtime.messaging.Handler;
import dev.abone.values.text.Language;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Set;

/** Tells the admins, at most once a day for a provider. Users have no language, so the mail is in that of the provider's merchants. */
@Singleton
class OnProviderHalted implements Handler<ProviderHaltData> {
    private static final Set<String> TURKISH = Set.of("iyzico", "paytr");

    @Override
    public List<EventType<ProviderHaltData>> types() {
        return List.of(ProviderHaltData.HALTED);
    }

    @Override
    public Uni<Void> handle(Tx tx, List<CloudEvent<ProviderHaltData>> events) {
        return StaffCopy.admins(tx)
                .chain(admins -> MailQueue.store(
                        tx,
                        events.stream()
                                .flatMap(event -> admins.stream().map(address -> message(tx, event.data(), address)))
                                .toList()));
    }

    private static Message message(Tx tx, ProviderHaltData halt, String address) {
        String once =
                String.join(" ", "provider_halted", halt.provider(), tx.today().toString(), address);
        return MailQueue.queued(
                        tx,
                        MailKind.PROVIDER_HALTED,
                        once,
                        TURKISH.contains(halt.provider()) ? Language.TR : Language.EN,
                        address)
                .facts(halt.facts())
                .build();
    }
}
