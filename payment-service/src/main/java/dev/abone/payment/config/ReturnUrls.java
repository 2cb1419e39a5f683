package dev.abone.payment.config;

import dev.abone.values.input.WebLinks;
import dev.abone.values.problem.Problem;
import java.net.URI;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A checkout sends the browser only where the operator allows, so that Abone cannot be used to send it anywhere. */
public final class ReturnUrls {
    private ReturnUrls() {}

    public static @Nullable String given(@Nullable String url, CheckoutSettings settings) {
        if (url == null) {
            return null;
        }
        URI wanted = WebLinks.given("return_url", url);
        if (Stream.concat(Stream.of(settings.publicUrl()), settings.returnUrls().orElse(List.of()).stream())
                .noneMatch(prefix -> isUnder(wanted, prefix))) {
            throw Problem.invalid("return_url", "is not among ABONE_CHECKOUT_RETURN_URLS");
        }
        return wanted.toASCIIString();
    }

    private static boolean isUnder(URI url, URI prefix) {
        String folder = prefix.getPath().replaceFirst("/?$", "/");
        return url.getScheme().equalsIgnoreCase(prefix.getScheme())
                && url.getHost().equalsIgnoreCase(prefix.getHost())
                && url.getPort() == prefix.getPort()
                && !url.getPath().contains("..")
                && (url.getPath() + "/").startsWith(folder);
    }
}
