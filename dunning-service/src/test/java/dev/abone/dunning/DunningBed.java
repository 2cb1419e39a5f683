package dev.abone.dunning;

import dev.abone.contracts.event.CustomerData;
import dev.abone.contracts.peer.MailParts;
import dev.abone.contracts.system.Service;
import dev.abone.dunning.standin.RefusingSmtp;
import dev.abone.testing.Samples;
import dev.abone.testing.TestBed;
import io.quarkus.test.common.QuarkusTestResource;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** The dunning service's test bed, with an SMTP server. */
@QuarkusTestResource(DunningBed.class)
public final class DunningBed extends TestBed {

    private final Map<String, String> refusals = new ConcurrentHashMap<>();
    private final List<String> accepted = new CopyOnWriteArrayList<>();
    private RefusingSmtp smtp;

    public DunningBed() {
        super(Service.DUNNING);
    }

    /** One whom the subscription service has just made and announced. */
    public CustomerData newCustomer() {
        CustomerData customer = Samples.customer();
        neighbour(Service.SUBSCRIPTION).answer("/internal/customers/" + customer.id(), customer);
        topics().publish(Service.SUBSCRIPTION, CustomerData.CREATED, customer);
        return customer;
    }

    public void refuseMailTo(String address, String reply) {
        refusals.put(recipientLine(address), reply);
    }

    public void acceptAllMail() {
        refusals.clear();
    }

    public long mailsAcceptedFor(String address) {
        return accepted.stream().filter(recipientLine(address)::equals).count();
    }

    @Override
    protected Map<String, String> startOwn() throws IOException {
        smtp = new RefusingSmtp(0, this::replyTo);
        neighbour(Service.INVOICE).answer("/internal/mail-parts", new MailParts("Örnek A.Ş.", null));
        return Map.of(
                "quarkus.mailer.port",
                String.valueOf(smtp.port()),
                "abone.encryption.keys",
                variable("ABONE_ENCRYPTION_KEYS") + "," + OLD_KEY);
    }

    @Override
    protected void stopOwn() throws IOException {
        smtp.close();
    }

    private String replyTo(String line) {
        String refusal = refusals.get(line);
        if (refusal == null) {
            accepted.add(line);
        }
        return refusal;
    }

    private static String recipientLine(String address) {
        return "RCPT TO:<" + address + ">";
    }
}
