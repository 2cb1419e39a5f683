package dev.abone.dunning.features.webhook;

import dev.abone.dunning.rules.webhook.PublicAddresses;
import dev.abone.values.problem.Problem;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Finds the address to call. The call goes to the one that was checked, so a name cannot change in between. */
@Singleton
class TargetResolver {
    private final List<String> allowedHosts;

    TargetResolver(@ConfigProperty(name = "abone.webhooks.allowed-hosts") Optional<List<String>> allowedHosts) {
        this.allowedHosts = allowedHosts.orElse(List.of());
    }

    Uni<InetAddress> resolve(URI url) {
        return Uni.createFrom()
                .item(() -> checked(url.getHost()))
                .runSubscriptionOn(Infrastructure.getDefaultWorkerPool());
    }

    /** A name that does not resolve yet is let through, as each delivery is checked again. */
    Uni<?> check(String url) {
        return resolve(URI.create(url)).onFailure(UncheckedIOException.class).recoverWithNull();
    }

    private InetAddress checked(String host) {
        try {
            InetAddress[] addresses = InetAddress.getAllByName(host);
            if (allowedHosts.stream().noneMatch(host::equalsIgnoreCase)
                    && !Arrays.stream(addresses).allMatch(PublicAddresses::isPublic)) {
                throw Problem.invalid(
                        "url", "leads to a private address, and its host is not among ABONE_WEBHOOKS_ALLOWED_HOSTS");
            }
            return addresses[0];
        } catch (UnknownHostException e) {
            throw new UncheckedIOException("The host is not known", e);
        }
    }
}
