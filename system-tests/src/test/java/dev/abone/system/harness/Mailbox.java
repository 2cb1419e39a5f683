package dev.abone.system.harness;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real SMTP server on loopback. It forgets its mail when it is stopped. */
public final class Mailbox {
    private final GreenMail server;

    Mailbox() {
        try {
            ServerSetup setup = new ServerSetup(Installation.freePort(), "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
            setup.setServerStartupTimeout(30_000);
            server = new GreenMail(setup);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.start();
    }

    Map<String, String> settings() {
        return Map.of(
                "QUARKUS_MAILER_HOST",
                "127.0.0.1",
                "QUARKUS_MAILER_PORT",
                String.valueOf(server.getSmtp().getPort()),
                "QUARKUS_MAILER_FROM",
                "fatura@example.com");
    }

    public List<MimeMessage> of(String address) throws MessagingException {
        List<MimeMessage> found = new ArrayList<>();
        for (MimeMessage message : server.getReceivedMessages()) {
            if (message.getAllRecipients()[0].toString().equals(address)) {
                found.add(message);
            }
        }
        return found;
    }

    public void whileDown(Runnable action) {
        server.stop();
        try {
            action.run();
        } finally {
            server.start();
        }
    }
}
