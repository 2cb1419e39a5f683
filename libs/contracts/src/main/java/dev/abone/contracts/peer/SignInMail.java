package dev.abone.contracts.peer;

import dev.abone.contracts.input.Input;
import java.util.List;
import java.util.UUID;

/**
 * Asks the dunning service to mail a portal link. It goes by HTTP and not as an event, so that its secret is never stored.
 *
 * @param path the link, without the gateway's public address
 */
public record SignInMail(UUID customerId, String path) implements Input {

    public record MailAddress(String email) implements Input {}

    /** The customers who have one address. */
    public record Recipients(List<UUID> customerIds) {}
}
