package dev.abone.dunning.features.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.abone.dunning.standin.RefusingSmtp;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The failures are the real mail client's own, as only their wording tells the step. */
class MailServerTest {
    private static final String SENDER = "fatura@example.com";
    private static final String RECIPIENT = "author@example.com";
    private static final Vertx VERTX = Vertx.vertx();

    @AfterAll
    static void stop() {
        VERTX.close().toCompletionStage().toCompletableFuture().join();
    }

    /** The statuses mean what RFC 3463 and RFC 7505 say. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            true  | RCPT | 550 5.1.1 User unknown in relay recipient table
            true  | RCPT | 550-5.1.1 The account does not exist.~550 5.1.1 Check the address
            true  | RCPT | 550 5.1.2 Host unknown
            true  | RCPT | 501 5.1.3 Bad recipient address syntax
            true  | RCPT | 551 5.1.6 Mailbox has moved
            true  | RCPT | 556 5.1.10 Recipient address has null MX
            true  | RCPT | 550 5.2.1 Mailbox disabled
            true  | RCPT | 550 No such user here
            true  | RCPT | 550 5.0.0 No such user here
            true  | RCPT | 550 <author@example.com> is unknown at 5.7.1.9
            false | RCPT | 550 5.4.5 Daily user sending quota exceeded
            false | RCPT | 553 5.7.1 Sender address rejected: not owned by user
            false | RCPT | 553 5.1.8 Domain not found
            false | RCPT | 550 5.7.1 Not allowed
            false | RCPT | 552 5.2.2 Mailbox full
            false | RCPT | 450 4.1.1 Try again later
            false | RCPT | 550 relay not permitted
            false | RCPT | 550 SENDING LIMIT REACHED
            false | RCPT | 550-Verification failed~550 Sender verify failed
            false | RCPT | 554 Transaction failed
            false | MAIL | 550 5.1.1 No such user
            false | MAIL | 553 Not allowed
            false | DATA | 550 5.4.5 Daily user sending quota exceeded
            false | .    | 550 Not accepted
            false | AUTH | 535 5.7.8 Username and password not accepted
            """)
    void onlyARefusalOfTheRecipientIsHopeless(boolean hopeless, String step, String reply) throws IOException {
        String lines = reply.replace("~", "\r\n");
        try (RefusingSmtp server = new RefusingSmtp(0, line -> line.startsWith(step) ? lines : null)) {
            Throwable failure = failureOf(server, SENDER, RECIPIENT);

            assertThat(failure).hasMessageContaining(reply.substring(0, 8));
            assertThat(MailServer.isRecipientsFault(failure, RECIPIENT)).isEqualTo(hopeless);
        }
    }

    @ParameterizedTest
    @CsvSource({"true, fatura@example.com, no one", "false, no one, author@example.com"})
    void aMalformedAddressIsHopelessOnlyIfItIsTheRecipients(boolean hopeless, String from, String to)
            throws IOException {
        try (RefusingSmtp server = new RefusingSmtp(0, line -> null)) {
            Throwable failure = failureOf(server, from, to);

            assertThat(failure).isInstanceOf(IllegalArgumentException.class);
            assertThat(MailServer.isRecipientsFault(failure, to)).isEqualTo(hopeless);
        }
    }

    private static Throwable failureOf(RefusingSmtp server, String from, String to) {
        MailClient client = MailClient.create(
                VERTX,
                new MailConfig("127.0.0.1", server.port())
                        .setOwnHostname("localhost")
                        .setUsername("abone")
                        .setPassword("secret"));
        return catchThrowable(() -> client.sendMail(new MailMessage(from, to, "Fatura", "Merhaba"))
                        .toCompletionStage()
                        .toCompletableFuture()
                        .get(1, TimeUnit.MINUTES))
                .getCause();
    }
}
