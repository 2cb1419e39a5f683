package dev.abone.dunning.features.mail;

import dev.abone.contracts.peer.PayLinks;
import dev.abone.runtime.config.Settings;
import io.quarkus.logging.Log;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Whether mail can go out, and where its links lead. */
@Singleton
class MailSetup {
    static final String NO_SERVER =
            "No SMTP server is set, so no mail is sent. Set QUARKUS_MAILER_FROM and QUARKUS_MAILER_HOST.";

    private final boolean hasServer;
    private final String publicUrl;
    private final Settings settings;

    MailSetup(
            @ConfigProperty(name = "quarkus.mailer.from") Optional<String> from,
            @ConfigProperty(name = "abone.checkout.public-url") String publicUrl,
            Settings settings) {
        this.hasServer = from.isPresent();
        this.publicUrl = publicUrl.replaceFirst("/$", "");
        this.settings = settings;
    }

    void warn(@Observes StartupEvent event) {
        if (!hasServer) {
            Log.warn(NO_SERVER);
        }
    }

    boolean hasServer() {
        return hasServer;
    }

    /** A sandbox without a server keeps its mail, as if it had been sent. */
    boolean delivers() {
        return hasServer || settings.sandbox().enabled();
    }

    String payUrl(UUID invoiceId) {
        return publicUrl + PayLinks.path(invoiceId, settings.internalToken());
    }
}
